#include "ui/plots/line/data_overlay.h"

#include <span>

namespace bondline {

DataOverlay overlayOf(const DataSet& set, const Result& subject, const Sampling& sampling) {
    const PaperScales scales = shownScales(subject.input, sampling.normalised);
    const double factor = scales.normalised({{1, 1, 1}, {1, 1, 1}}).of(set.quantity);
    const auto& [x, value] = *set.points;
    const double slack = 1e-12 * (sampling.positions.to - sampling.positions.from);
    const auto first =
        std::ranges::lower_bound(x, sampling.scale.value(sampling.positions.from - slack) * scales.length);
    const auto end =
        std::ranges::upper_bound(x, sampling.scale.value(sampling.positions.to + slack) * scales.length);

    DataOverlay overlay;
    const auto [lowest, highest] = std::ranges::minmax(value);
    const double peak = std::max(-lowest, highest);
    for (const std::size_t i : drawnIndices(value, first - x.begin(), end - x.begin())) {
        const double position = std::clamp(sampling.scale.position(x[i] / scales.length),
                                           sampling.positions.from, sampling.positions.to);
        overlay.values.emplace_back(position, factor * value[i]);
        overlay.percentOfPeak.emplace_back(position, value[i] - subject.solution.at(x[i]).of(set.quantity));
    }
    for (QPointF& point : overlay.percentOfPeak)
        point.ry() *= 100 / peak;
    return overlay;
}

std::vector<std::size_t> drawnIndices(const std::vector<double>& values, std::size_t first, std::size_t end) {
    constexpr std::size_t stretches = 200;
    const std::size_t stride = 1 + (end - first) / stretches;
    std::vector<std::size_t> indices;
    for (std::size_t start = first; start < end; start += stride) {
        const std::span<const double> stretch =
            std::span(values).subspan(start, std::min(stride, end - start));
        const auto [lowest, highest] = std::ranges::minmax_element(stretch);
        indices.push_back(start + (std::min(lowest, highest) - stretch.begin()));
        if (lowest != highest)
            indices.push_back(start + (std::max(lowest, highest) - stretch.begin()));
    }
    return indices;
}

} // namespace bondline
