#pragma once

#include "core/model/units.h"

namespace bondline {

/// Reads a number with or without a unit, such as "171 GPa", "200 µm" or "2 MPa√m", into the given system.
/// Throws InputError, with no path, for an unknown unit or one of the wrong kind.
double parseQuantity(std::string_view text, Dimension dimension, UnitSystem system);

} // namespace bondline
