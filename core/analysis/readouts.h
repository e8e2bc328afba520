#pragma once

#include "core/analysis/result.h"

namespace bondline {

/// One line of results for people to read.
struct Readout {
    std::string group;
    std::string name;
    std::string value; ///< Rounded to the digits that can be trusted.
    std::string unit;
    std::string meaning;
};

std::vector<Readout> readouts(const Result& result, bool normalised);

} // namespace bondline
