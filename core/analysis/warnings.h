#pragma once

#include "core/analysis/tip.h"

namespace bondline {

/// The ways in which a solved case strains the model or the arithmetic, as whole sentences.
std::vector<std::string> caseWarnings(const Case& input, const LiveSolution& solution, const Survey& survey,
                                      const TipResults& tip);

} // namespace bondline
