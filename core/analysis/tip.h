#pragma once

#include "core/solvers/live_solution.h"

namespace bondline {

struct TipResults : TipState {
    /// With a toughness: the factor on all loads at which the crack grows.
    std::optional<double> loadFactor;
    /// Whether part of G comes from faces that are pressed into each other, which the model cannot tell from
    /// opening.
    bool pressedShut = false;
    double peakTraction = 0; ///< The largest |t| on the interface.
    double peakTractionAt = 0;
    /// The length of interface that carries half of the resultant; NaN where there is no finite resultant.
    double halfLoadLength = 0;
};

TipResults tipResults(const LiveSolution& solution, const std::optional<Toughness>& toughness);

} // namespace bondline
