#pragma once

#include "core/model/case.h"

namespace bondline {

/// A specimen by Williams's corrected beam theory, as ASTM D6671 uses it. It knows nothing of the interface's
/// compliance.
struct BeamTheory {
    double g = 0;
    double opening = 0; ///< The mode I part of G; NaN for unlike arms.
    double displacement = 0;
    double modulus = 0;    ///< In bending, of the upper arm, under the case's plane assumption.
    double correction = 0; ///< χ: the upper arm acts as if the crack were this many thicknesses longer.
};

/// The case must be valid. Throws NotApplicable without a specimen, and for unlike arms in ENF and MMB.
BeamTheory beamTheory(const Case& input);

} // namespace bondline
