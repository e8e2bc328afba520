#pragma once

#include <array>
#include <cmath>
#include <numbers>

namespace bondline {

/// The coefficients of 1, t, t² … of the polynomial that equals f at Chebyshev's points of −1 < t < 1.
template <std::size_t Count, class Function>
std::array<double, Count> chebyshevInterpolant(Function f) {
    std::array<double, Count> nodes{};
    std::array<double, Count> c{};
    for (std::size_t i = 0; i < Count; ++i) {
        nodes[i] = std::cos(std::numbers::pi * (static_cast<double>(i) + 0.5) / Count);
        c[i] = f(nodes[i]);
    }
    // Newton's divided differences, multiplied out.
    for (std::size_t order = 1; order < Count; ++order)
        for (std::size_t i = Count - 1; i >= order; --i)
            c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - order]);
    for (std::size_t order = Count - 1; order-- > 0;)
        for (std::size_t i = order; i + 1 < Count; ++i)
            c[i] -= nodes[order] * c[i + 1];
    return c;
}

} // namespace bondline
