#pragma once

#include "core/io/data/lines.h"

#include <deque>
#include <string>

namespace bondline::data {

/// Tecplot, LabVIEW and many Fortran programs declare their names, units or number of rows apart from the
/// rows. This makes a plain header of that, and comments of the rest. New lines point into `storage`. Throws
/// InputError for a layout that has no rows.
void applyDeclarations(std::vector<Line>& lines, std::deque<std::string>& storage);

} // namespace bondline::data
