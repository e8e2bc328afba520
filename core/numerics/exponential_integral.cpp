#include "core/numerics/exponential_integral.h"

#include "core/numerics/chebyshev.h"

#include <boost/math/special_functions/expint.hpp>

namespace bondline {

double scaledE1(double z) {
    if (z < 50) {
        using DoublePrecision = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
        return std::exp(z) * boost::math::expint(1, z, DoublePrecision());
    }
    const double inverse = 1 / z;
    double term = 1;
    double sum = 1;
    for (int k = 1; std::abs(term) > 1e-17; ++k) {
        term *= -k * inverse;
        sum += term;
    }
    return sum * inverse;
}

const ScaledE1Polynomial& ScaledE1Polynomial::shared() {
    static const ScaledE1Polynomial polynomial;
    return polynomial;
}

ScaledE1Polynomial::ScaledE1Polynomial()
    : coefficients_(
          chebyshevInterpolant<28>([](double t) { return scaledE1(std::exp(middleLog + radius * t)); })) {}

} // namespace bondline
