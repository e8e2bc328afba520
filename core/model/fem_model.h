#pragma once

namespace bondline {

/// How finite elements stand in for the two half-planes and the springs. Lengths are in the case's units.
struct FemModel {
    double bodySize = 0;       ///< From the tip to the clamped edges; 0 for one large enough not to matter.
    double layerThickness = 0; ///< Of a soft layer with the interface's compliance; 0 for springs.

    bool operator==(const FemModel&) const = default;
};

} // namespace bondline
