#pragma once

#include "ui/plots/line/traces.h"

namespace bondline {

/// The points of a data set that are in view, at their axis positions.
struct DataOverlay {
    Polyline values;
    Polyline percentOfPeak; ///< Data less model, as a percentage of the largest datum of the whole set.
};

DataOverlay overlayOf(const DataSet& set, const Result& subject, const Sampling& sampling);

/// The indices from `first` to `end`, thinned to a few hundred where there are more. The highest and the
/// lowest value of each stretch stay, so that no outlier is hidden.
std::vector<std::size_t> drawnIndices(const std::vector<double>& values, std::size_t first, std::size_t end);

} // namespace bondline
