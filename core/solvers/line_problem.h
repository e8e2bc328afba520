#pragma once

#include "core/elasticity/bimaterial.h"
#include "core/elasticity/springs.h"
#include "core/elasticity/stack.h"
#include "core/loads/balance.h"

namespace bondline {

/// A case reduced to what acts along the line x2 = 0.
struct LineProblem {
    /// Throws InputError with every fault of the case.
    explicit LineProblem(const Case& input);

    Bimaterial pair; ///< Of the plies on the interface.
    Plane plane;
    Stack upper;
    Stack lower;
    Springs bond;
    std::vector<Load> loads; ///< The case's own, or the forces of its specimen.
    Loading loading;
    std::optional<Specimen> specimen;
    std::optional<Load> pin; ///< Of a specimen.
    Imbalance imbalance;     ///< What little is tolerated.
    Vec3 interfaceLengths{}; ///< 0 for a rigid direction.
    /// The distance at which stress intensity factors give the mode mix.
    double referenceLength;

    [[nodiscard]] const Stack& stack(Face side) const { return side == Face::Upper ? upper : lower; }
    [[nodiscard]] bool isLayered() const { return upper.depth > 0 || lower.depth > 0; }

    /// The finite part of the jump at a distance behind the tip, made infinite under a point force.
    [[nodiscard]] Vec3 withPointForces(const Vec3& jump, double distance) const;

    /// Y_I, conj(Y_II) or their sum H: how a load on this face enters the jump.
    [[nodiscard]] const ComplexMat3& admittance(Face face) const;

    /// From the shortest to the longest length of the loads, the interface and the layers.
    [[nodiscard]] Interval scales() const;
};

/// Every fault that can be found without computing.
Problems caseProblems(const Case& input);

} // namespace bondline
