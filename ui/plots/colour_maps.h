#pragma once

#include <qcustomplot.h>

namespace bondline {

// Both change evenly in the lightness of Ottosson's Oklab space, so equal steps in value look equal.

/// Dark violet through green to light yellow.
QCPColorGradient sequentialColours();
/// Blue through near-white, at the middle, to red.
QCPColorGradient divergingColours();

} // namespace bondline
