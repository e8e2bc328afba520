#pragma once

#include <array>

namespace bondline {

/// exp(z) E1(z), for z > 0.
double scaledE1(double z);

/// The same for 0.6 < z < 80, as polynomials in ln z. It needs no exponential, and is several times faster.
class ScaledE1Table {
public:
    static const ScaledE1Table& shared();

    [[nodiscard]] double atLog(double logZ) const {
        const double place = (logZ - firstLog) * piecesPerUnit;
        const auto piece = static_cast<int>(place);
        const double t = 2 * (place - piece) - 1;
        const double square = t * t;
        const std::array<double, 8>& c = pieces_[piece];
        return (c[0] + c[1] * t) + square * (c[2] + c[3] * t) +
               square * square * ((c[4] + c[5] * t) + square * (c[6] + c[7] * t));
    }

private:
    static constexpr double firstLog = -0.6;
    static constexpr double piecesPerUnit = 8;

    ScaledE1Table();

    std::array<std::array<double, 8>, 40> pieces_{};
};

} // namespace bondline
