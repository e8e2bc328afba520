#pragma once

#include "core/model/case.h"

namespace bondline {

/// The interface law ⟦u⟧ = K t, also as independent springs: K = frame · diag(compliances) · frameᵀ.
/// The factors keep every compliance to full precision, however many decades lie between them.
struct Springs {
    Mat3 k{};
    Mat3 frame{};
    Vec3 compliances{};
    double roundingError = 0; ///< Relative; large when K is nearly singular.
};

/// The interface must be admissible.
Springs springs(const Interface& bond);

/// The values 1/ξ with det(H − ξK) = 0, ascending.
Vec3 interfaceLengths(const Springs& bond, const ComplexMat3& h);

/// The same springs, stated as another type.
Interface convertedInterface(const Interface& bond, InterfaceType type);

} // namespace bondline
