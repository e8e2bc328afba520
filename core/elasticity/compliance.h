#pragma once

#include "core/model/case.h"

namespace bondline {

// Everything works in compliances, since an incompressible material has no stiffness matrix.
// The material must be admissible.

/// In material axes.
Voigt compliance(const Material& material);

/// In crack axes.
Voigt compliance(const Solid& solid);

/// In crack axes, with σ33 eliminated by ε33 = 0 (plane strain) or σ33 = 0 (plane stress).
Voigt planeCompliance(const Voigt& inCrackAxes, Plane plane);
Voigt planeCompliance(const Solid& solid, Plane plane);

/// Young's modulus along a unit vector.
double directionalModulus(const Voigt& compliance, const Vec3& direction);

/// The material as another type: the same solid where that type can express it, otherwise a similar one.
Material convertedMaterial(const Material& material, MaterialType type);

} // namespace bondline
