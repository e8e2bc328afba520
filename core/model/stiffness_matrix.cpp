#include "core/model/stiffness_matrix.h"

#include <algorithm>
#include <cmath>

namespace bondline {

Asymmetry asymmetryOf(const Voigt& stiffness) {
    const auto c = [&](int i, int j) { return stiffness[6 * i + j]; };
    Asymmetry worst;
    for (int i = 0; i < 6; ++i)
        for (int j = i + 1; j < 6; ++j)
            if (const double share = std::abs(c(i, j) - c(j, i)) / std::sqrt(std::abs(c(i, i) * c(j, j)));
                share > worst.share)
                worst = {i, j, share};
    return worst;
}

Voigt symmetricPart(const Voigt& stiffness) {
    Voigt mean{};
    for (std::size_t i = 0; i < 36; ++i)
        mean[i] = (stiffness[i] + stiffness[i % 6 * 6 + i / 6]) / 2;
    return mean;
}

std::optional<Voigt> matrixOfRows(const std::vector<std::vector<double>>& rows) {
    if (rows.size() != 6)
        return std::nullopt;
    const bool isUpper = rows[5].size() == 1;
    const bool isLower = rows[0].size() == 1;
    Voigt c{};
    for (std::size_t i = 0; i < 6; ++i) {
        if (rows[i].size() != (isUpper ? 6 - i : (isLower ? i + 1 : 6)))
            return std::nullopt;
        std::ranges::copy(rows[i], c.begin() + static_cast<std::ptrdiff_t>((isUpper ? 7 : 6) * i));
    }
    bool hasAbove = false;
    bool hasBelow = false;
    for (std::size_t i = 0; i < 36; ++i) {
        hasAbove = hasAbove || (i / 6 < i % 6 && c[i] != 0);
        hasBelow = hasBelow || (i / 6 > i % 6 && c[i] != 0);
    }
    for (std::size_t i = 0; i < 36 && hasAbove != hasBelow; ++i)
        if (c[i] == 0)
            c[i] = c[i % 6 * 6 + i / 6];
    return c;
}

} // namespace bondline
