#pragma once

#include <algorithm>

namespace bondline {

struct Interval {
    double from = 0;
    double to = 0;

    bool operator==(const Interval&) const = default;
};

inline Interval united(Interval a, Interval b) {
    return {std::min(a.from, b.from), std::max(a.to, b.to)};
}

} // namespace bondline
