#pragma once

#include "core/model/units.h"

#include <memory>
#include <string>
#include <vector>

namespace bondline {

/// One of the six curves along the line.
enum class LineQuantity { Jump1, Jump2, Jump3, T1, T2, T3 };

constexpr bool isJump(LineQuantity quantity) {
    return quantity <= LineQuantity::Jump3;
}

constexpr std::size_t componentOf(LineQuantity quantity) {
    return static_cast<std::size_t>(quantity) % 3;
}

constexpr Dimension dimensionOf(LineQuantity quantity) {
    return isJump(quantity) ? Dimension::Length : Dimension::Stress;
}

/// Ascending in x, which may repeat.
struct DataPoints {
    std::vector<double> x;
    std::vector<double> value;

    bool operator==(const DataPoints&) const = default;
};

/// A curve from a simulation or an experiment, in the units of the case. Copies share the points.
struct DataSet {
    std::string label;
    LineQuantity quantity = LineQuantity::Jump2;
    std::shared_ptr<const DataPoints> points;

    bool operator==(const DataSet& other) const {
        return label == other.label && quantity == other.quantity &&
               (points == other.points || *points == *other.points);
    }
};

} // namespace bondline
