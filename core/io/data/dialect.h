#pragma once

#include "core/io/data/cells.h"

#include <optional>
#include <span>

namespace bondline::data {

/// A line that is not blank. A comment has lost its mark.
struct Line {
    std::string_view text;
    std::size_t number = 0;
    bool isComment = false;
};

std::vector<Line> splitLines(std::string_view text);

/// What the rows of numbers look like.
struct RowForm {
    Dialect dialect;
    std::size_t cellCount = 0;       ///< Of the commonest row.
    std::vector<bool> isLabelColumn; ///< Columns that hold text in most rows.
};

/// Tries each separator and decimal mark on a sample of the lines. Throws InputError if none gives two
/// columns of numbers, or if the numbers can be read in two ways.
RowForm detectRowForm(std::span<const Line> lines, std::optional<char> decimal);

} // namespace bondline::data
