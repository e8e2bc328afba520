#pragma once

#include "core/solvers/body_field.h"
#include "core/solvers/tip_state.h"

namespace bondline {

/// What a pass over the whole line finds.
struct Survey {
    Vec3 peakJump{};           ///< The largest size of each component.
    Vec3 peakTraction{};       ///< The same on the interface.
    double deepestOverlap = 0; ///< The largest value of −⟦u2⟧ on the crack.
    double deepestOverlapAt = 0;
    /// Bounds the error of the jump relative to its peak, and of the traction relative to its own.
    double errorEstimate = 0;

    void noteOverlap(double x, const Vec3& jump) {
        if (-jump[1] > deepestOverlap) {
            deepestOverlap = -jump[1];
            deepestOverlapAt = x;
        }
    }
};

/// What only bodies of finite thickness have.
struct ArmResults {
    double largestRotation = 0; ///< Of a cross-section of a free body, in radians.
    double displacement = 0;    ///< Of a specimen: the one that does work with its force.
    bool pinned = false;        ///< Whether a specimen's arms rest on each other at the load line.
};

/// A case solved by the solver that suits it. All analysis asks through this, and names no solver.
class LiveSolution : public Solution, public std::enable_shared_from_this<LiveSolution> {
public:
    [[nodiscard]] virtual const LineProblem& problem() const = 0;
    [[nodiscard]] virtual const TipState& tip() const = 0;
    [[nodiscard]] virtual ArmResults arms() const { return {}; }

    /// ∫ t·direction over the interface, from the tip to x.
    [[nodiscard]] virtual double carriedWithin(double x, const Vec3& direction) const = 0;
    /// Ascending places on the interface, close enough that no peak of the traction hides between two.
    [[nodiscard]] virtual std::vector<double> searchPoints() const = 0;

    /// May take as long as the solve.
    [[nodiscard]] virtual Survey survey() const = 0;
    /// The part of the error estimate that is known without a survey. It covers the tip values.
    [[nodiscard]] virtual double knownError() const = 0;
    /// An error estimate above this draws a warning.
    [[nodiscard]] virtual double inaccurateAbove() const = 0;

    /// The mean of the two inner faces' displacements, as a function of x. Where the bodies are free to move
    /// together, it vanishes far behind the loads. The solution must be owned by a shared pointer.
    [[nodiscard]] virtual std::function<Vec3(double)> meanDisplacement() const;

    /// A part that is not asked for may be left zero. The solution must be owned by a shared pointer.
    [[nodiscard]] virtual std::shared_ptr<const BodyField> field(bool withDisplacement,
                                                                 bool withStress) const = 0;
};

/// Picks the solver. Throws InputError for an invalid case, and RunError for one that cannot be computed.
std::shared_ptr<const LiveSolution> solveLive(const Case& input);

} // namespace bondline
