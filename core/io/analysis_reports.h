#pragma once

#include "core/analysis/fit/fit.h"
#include "core/analysis/sweep.h"
#include "core/solvers/body_field.h"

namespace bondline {

// The outputs of `bondline field`, `sweep` and `fit`.

std::string fieldCsvHeader(UnitSystem units);
std::string fieldCsvRow(const BodyField& field, double x, double y);

/// A gap has empty cells, and its reason in the last column.
std::string sweepCsvHeader(const Sweep& sweep);
std::string sweepCsvRows(std::span<const SweepRow> rows);

std::string fitJson(const Fit& fit);

} // namespace bondline
