#pragma once

#include "core/numerics/wide.h"

namespace bondline {

/// exp(z) E1(z), for z > 0.
double scaledE1(double z);

/// The same for 0.69 < z < 71, as a polynomial in ln z, which vectors can evaluate.
class ScaledE1Polynomial {
public:
    static const ScaledE1Polynomial& shared();

    template <class V>
    [[nodiscard, gnu::always_inline]] V atLog(V logZ) const {
        return wide::polynomial(coefficients_, (logZ - middleLog) * (1 / radius));
    }

private:
    static constexpr double middleLog = 1.945;
    static constexpr double radius = 2.32;

    ScaledE1Polynomial();

    std::array<double, 28> coefficients_;
};

} // namespace bondline
