#pragma once

#include "core/model/case.h"
#include "core/numerics/complex_math.h"

namespace bondline {

/// One term of Stroh's representation. With Φ the analytic function whose real part is the stress function on
/// the surface, the body holds the sum over three modes of
///     u = Re[displacement · Φ(x + root·y)]      (σ11, σ22, σ33, σ23, σ13, σ12) = Re[stress · Φ′(x + root·y)]
struct StrohMode {
    using Row = std::array<Complex, 3>;

    Complex root;
    std::array<Row, 3> displacement;
    std::array<Row, 6> stress;
};

/// Valid for repeated roots too, as in isotropic bodies, to about 1e-9.
std::array<StrohMode, 3> strohModes(const Voigt& inCrackAxes, Plane plane);

} // namespace bondline
