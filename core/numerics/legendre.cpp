#include "core/numerics/legendre.h"

#include <boost/math/special_functions/legendre.hpp>

#include <array>
#include <mutex>

namespace bondline {

std::vector<double> legendreValues(int degree, double t) {
    std::vector<double> values(degree + 1, 1);
    for (int k = 1; k <= degree; ++k)
        values[k] = k == 1 ? t : boost::math::legendre_next(k - 1, t, values[k - 1], values[k - 2]);
    return values;
}

const std::vector<GaussPoint>& gaussRule(int count) {
    static std::array<std::once_flag, mostGaussPoints + 1> made;
    static std::array<std::vector<GaussPoint>, mostGaussPoints + 1> rules;
    std::call_once(made.at(count), [count] {
        for (const double zero : boost::math::legendre_p_zeros<double>(count)) {
            const double weight =
                2 / ((1 - zero * zero) * std::pow(boost::math::legendre_p_prime(count, zero), 2));
            if (zero != 0)
                rules[count].push_back({-zero, weight});
            rules[count].push_back({zero, weight});
        }
    });
    return rules[count];
}

} // namespace bondline
