#pragma once

#include "core/solvers/spectral/spectral_solution.h"

namespace bondline::spectral {

/// What a pass over the whole line finds.
struct Survey {
    Vec3 peakJump{};           ///< The largest size of each component.
    Vec3 peakTraction{};       ///< The same on the interface.
    double deepestOverlap = 0; ///< The largest value of −⟦u2⟧ on the crack.
    double deepestOverlapAt = 0;
    /// Bounds the error of the jump relative to its peak, and of the traction relative to its own.
    double errorEstimate = 0;
};

/// An error estimate above this draws a warning.
constexpr double inaccurateAbove = 1e-7;

/// The errors that a second solve cannot see: rounding in H and K, and the little imbalance that is
/// tolerated.
double sharedError(const LineProblem& problem);

/// Solves again on the staggered rates and compares the two solutions across every scale of the case.
Survey survey(const SpectralSolution& solution);

} // namespace bondline::spectral
