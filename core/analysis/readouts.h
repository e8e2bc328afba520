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

/// Results that go before those of the linear case. Its warnings stand in place of that case's.
struct Report {
    std::vector<Readout> readouts;
    std::vector<std::string> warnings;
    bool isOutdated = false;
};

std::vector<Readout> readouts(const Result& result, bool normalised);

} // namespace bondline
