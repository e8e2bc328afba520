#pragma once

namespace bondline {

/// How finite elements stand in for the two half-planes and the springs. Lengths are in the case's units.
struct FemModel {
    double bodySize = 0;       ///< From the tip to the clamped edges; 0 for one large enough not to matter.
    double layerThickness = 0; ///< Of a soft layer with the interface's compliance; 0 for springs.

    bool operator==(const FemModel&) const = default;
};

struct VerifySettings {
    static constexpr int mostRefinements = 4;

    int form = 3;
    FemModel fem;
    /// Further finite-element runs, each with the body ten times larger and the layer ten times thinner.
    int refinements = 0;
    bool withPins = false;

    bool operator==(const VerifySettings&) const = default;
};

} // namespace bondline
