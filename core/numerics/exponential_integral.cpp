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

const ScaledE1Table& ScaledE1Table::shared() {
    static const ScaledE1Table table;
    return table;
}

ScaledE1Table::ScaledE1Table() {
    for (std::size_t i = 0; i < pieces_.size(); ++i)
        pieces_[i] = chebyshevInterpolant<8>([i](double t) {
            return scaledE1(std::exp(firstLog + (static_cast<double>(i) + (t + 1) / 2) / piecesPerUnit));
        });
}

} // namespace bondline
