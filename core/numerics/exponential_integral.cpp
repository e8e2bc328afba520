#include "core/numerics/exponential_integral.h"

#include <boost/math/special_functions/expint.hpp>

#include <numbers>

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

double exponentialLogPotential(double z, double logZ) {
    const double logTerm = std::numbers::egamma + logZ;
    if (z > 1e-3)
        return scaledE1(z) + logTerm;
    // Σ z^k/k! (H_k − γ − ln z), with harmonic numbers H_k.
    const double plain = 1 + z * (1.0 / 2 + z * (1.0 / 6 + z * (1.0 / 24 + z / 120)));
    const double harmonic = 1 + z * (3.0 / 4 + z * (11.0 / 36 + z * (25.0 / 288 + z * 137 / 7200)));
    return z * (harmonic - logTerm * plain);
}

} // namespace bondline
