#pragma once

#include "core/numerics/complex_math.h"

#include <Eigen/Core>

#include <span>

namespace bondline::layered {

constexpr int highestDegree = 14;
/// The product of two polynomials on an element, integrated once.
constexpr int mostMoments = 2 * highestDegree + 2;

/// A wave that has fallen by the exponential of this is below rounding.
constexpr double vanishedDecays = 37;

/// exp(−rate · distance), or exactly 0 once it has vanished, which keeps subnormal numbers out of the sums.
inline Complex faded(Complex rate, double distance) {
    const double decays = rate.real() * distance;
    return decays > vanishedDecays ? 0.0 : std::polar(std::exp(-decays), -rate.imag() * distance);
}

/// moments[k] = ∫ P_k(t) exp(−w(1 − t)) dt over −1 < t < 1, for Re w > 0.
void exponentialMoments(Complex w, std::span<Complex> moments);

/// Entry (k, l) is ∫∫ P_k(x) P_l(s) g(x − s) over −1 < s < x < 1, given the first 2·degree + 2 moments
/// ∫ P_n(t) g(1 − t) dt of any kernel g.
Eigen::MatrixXd selfIntegrals(int degree, const Eigen::VectorXd& kernelMoments);

} // namespace bondline::layered
