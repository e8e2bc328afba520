#include "core/numerics/legendre.h"

#include <boost/math/quadrature/gauss.hpp>

namespace bondline {

std::vector<double> legendreValues(int degree, double t) {
    std::vector<double> values(degree + 1, 1);
    for (int k = 1; k <= degree; ++k)
        values[k] = k == 1 ? t : boost::math::legendre_next(k - 1, t, values[k - 1], values[k - 2]);
    return values;
}

const std::vector<GaussPoint>& gaussRule() {
    static const std::vector<GaussPoint> rule = [] {
        using Gauss = boost::math::quadrature::gauss<double, 30>;
        std::vector<GaussPoint> points;
        for (std::size_t i = 0; i < Gauss::abscissa().size(); ++i)
            for (const double side : {-1, 1})
                points.push_back({side * Gauss::abscissa()[i], Gauss::weights()[i]});
        return points;
    }();
    return rule;
}

} // namespace bondline
