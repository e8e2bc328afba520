#pragma once

#include "core/growth/path.h"

namespace bondline::growth {

/// The curve on which G = Gc at the tip of linear springs, from the live solver at each extension.
Path traceClassical(const Case& input, const Request& request, const Progress& progress);

/// The longest extension of a specimen that the live solver takes; infinite unless it has a span.
double longestClassicalExtension(const Case& input);

} // namespace bondline::growth
