#pragma once

#include "core/solvers/spectral/rates.h"

#include <Eigen/Core>

namespace bondline::spectral {

/// The three parts of the operator K t − 𝒢_H ∗ t: those that multiply K, Re H and Im H.
template <class Value>
struct OperatorParts {
    Value spring;
    Value real;
    Value imaginary;
};

// The test functions are ψ_i = φ_i − φ_{i+1}, which carry no force. Each entry is split into a part whose
// differences are known exactly and a remainder that decays with the distance between the two rates. So small
// entries keep their relative precision, and one system can span sixty decades.

/// Entry (i, j) is ψ_j tested with ψ_i. Only the lower triangles are set: the imaginary part is
/// antisymmetric, and the others are symmetric.
OperatorParts<Eigen::MatrixXd> differenceKernels(const Rates& rates);

/// Entry i is the single exponential of the given log rate, tested with ψ_i.
OperatorParts<Eigen::VectorXd> sourceKernels(const Rates& rates, double logRate);

/// What an exponential of the given log rate adds to the jump at the tip.
OperatorParts<double> tipKernels(const Rates& rates, double logRate);

} // namespace bondline::spectral
