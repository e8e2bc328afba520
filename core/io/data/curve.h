#pragma once

#include "core/io/data/table.h"
#include "core/model/data_set.h"

namespace bondline::data {

struct ColumnPair {
    std::size_t x = 0;
    std::size_t value = 1;
};

/// The columns that the names leave no doubt about. `wanted` is the name that the values might have.
/// Throws InputError, listing the columns, where there is a choice to make.
ColumnPair evidentColumns(const Table& table, const std::string& wanted);

/// The factor from the unit in a column's name, as in "x [mm]", to the case's; 1 if either has no unit.
double unitFactor(const std::string& columnName, Dimension dimension, UnitSystem units);

/// Two columns in the order of the file, without the rows that lack a number in either.
struct Points : DataPoints {
    std::vector<std::size_t> skippedLines;

    void sortByX();
    /// "Skipped 2 rows …", or nothing.
    [[nodiscard]] std::string skippedNote() const;
};

/// Throws InputError if a column does not exist, or no row is left.
Points pointsOf(const Table& table, ColumnPair columns, double xFactor = 1, double valueFactor = 1);

} // namespace bondline::data
