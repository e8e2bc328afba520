#pragma once

#include <vector>

namespace bondline {

/// P_0(t) … P_degree(t)
std::vector<double> legendreValues(int degree, double t);

struct GaussPoint {
    double at; ///< In −1 … 1.
    double weight;
};

/// Exact for polynomials of degree 59.
const std::vector<GaussPoint>& gaussRule();

} // namespace bondline
