#pragma once

#include "core/analysis/result.h"

#include <set>

namespace bondline {

/// The paths of the parameters that, changed alone, leave the curves as they are:
/// Young's moduli under antiplane shear, say, or the rotation of an isotropic body.
std::set<std::string> irrelevantParameters(const Result& result);

} // namespace bondline
