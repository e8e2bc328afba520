#pragma once

#include "core/model/case.h"

namespace bondline {

/// Stroh's matrix is [[n1, n2], [n3, n1ᵀ]].
struct StrohBlocks {
    Mat3 n1{};
    Mat3 n2{};
    Mat3 n3{};
};

StrohBlocks strohBlocks(const Voigt& planeCompliance);

struct Admittance {
    ComplexMat3 y;            ///< Y = (I − iS) L⁻¹, Hermitian and positive definite.
    double roundingError = 0; ///< Relative; grows with the anisotropy.
};

/// Also valid where the Stroh roots repeat. Throws RunError if the anisotropy defeats double precision.
Admittance surfaceAdmittance(const Voigt& inCrackAxes, Plane plane);
Admittance surfaceAdmittance(const Solid& solid, Plane plane);

} // namespace bondline
