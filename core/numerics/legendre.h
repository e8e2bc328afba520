#pragma once

#include <vector>

namespace bondline {

/// P_0(t) … P_degree(t)
std::vector<double> legendreValues(int degree, double t);

struct GaussPoint {
    double at; ///< In −1 … 1.
    double weight;
};

constexpr int mostGaussPoints = 30;

/// Exact for polynomials of degree 2 · count − 1.
const std::vector<GaussPoint>& gaussRule(int count = mostGaussPoints);

} // namespace bondline
