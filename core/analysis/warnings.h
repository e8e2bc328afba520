#pragma once

#include "core/analysis/tip.h"

namespace bondline {

/// The ways in which a solved case strains the model or the arithmetic, as whole sentences.
std::vector<std::string> caseWarnings(const Case& input, const LiveSolution& solution, const Survey& survey,
                                      const TipResults& tip);

/// Whether an arm turns beyond small rotations at the critical load or, without one, at the given load.
bool turnsTooFar(const TipResults& tip);

/// The length that a half-plane has to exceed by far, for a real body to behave like it; nothing if the case
/// has no half-plane.
std::optional<double> halfPlaneDepth(const LineProblem& problem);

} // namespace bondline
