#pragma once

#include "core/io/data/header.h"

namespace bondline::data {

/// A unit that a line of text gives, as in "Length unit: m" or "All values in mm".
struct StatedUnit {
    enum class For { Anything, Lengths, Places, Jumps, Stresses, Forces, FirstColumn, OtherColumns, OneName };

    std::string unit;
    For scope = For::Anything;
    std::string subject; ///< The words that lead up to it, in lower case.
    std::size_t line = 0;

    /// Whether it is for the column of this name in particular.
    [[nodiscard]] bool names(const std::string& column) const;
};

/// A unit that follows a number, as in "Width: 25 mm", belongs to that number and is left out.
std::vector<StatedUnit> statedUnits(const Line& line);

} // namespace bondline::data
