#pragma once

#include "core/elasticity/bimaterial.h"
#include "core/elasticity/springs.h"
#include "core/elasticity/stack.h"
#include "core/loads/loading.h"

namespace bondline {

/// A case reduced to what acts along the line x2 = 0.
struct LineProblem {
    /// Throws InputError with every fault of the case.
    explicit LineProblem(const Case& input);

    Bimaterial pair;
    Plane plane;
    Stack upper;
    Stack lower;
    Springs bond;
    Loading loading;
    Vec3 interfaceLengths{}; ///< 0 for a rigid direction.
    /// The distance at which stress intensity factors give the mode mix.
    double referenceLength;

    /// Y_I, conj(Y_II) or their sum H: how a load on this face enters the jump.
    [[nodiscard]] const ComplexMat3& admittance(Face face) const;

    /// From the shortest to the longest length of the loads and the interface.
    [[nodiscard]] Interval scales() const;
};

/// Every fault that can be found without computing.
Problems caseProblems(const Case& input);

} // namespace bondline
