#include "core/numerics/ray_sum.h"

#include <cmath>

namespace bondline {
namespace {

constexpr double ringWidth = 0.25;
/// In ln s, from the middle of a ring to the poles that are summed as series.
constexpr double directReach = 1.35;

template <class Values>
void addScaled(Values& sum, const Values& values, Complex factor) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += times(values[i], factor);
}

/// Σ series_k ratioᵏ
template <class Series>
auto horner(const Series& series, Complex ratio) {
    auto sum = series.back();
    for (std::size_t k = series.size() - 1; k-- > 0;)
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum[i] = times(sum[i], ratio) + series[k][i];
    return sum;
}

/// Moves a series to the next ring. Terms that have died away become zero before they can turn subnormal and
/// slow.
template <class Series>
Series shrunk(Series series, double factor) {
    for (auto& term : series) {
        for (Complex& value : term)
            value = squaredSize(value) > 1e-300 ? value * factor : 0.0;
        factor *= std::exp(-ringWidth);
    }
    return series;
}

template <class Series, class Values>
void addPole(Series& series, const Values& weight, Complex power, Complex ratio) {
    for (Values& term : series) {
        addScaled(term, weight, power);
        power = times(power, ratio);
    }
}

} // namespace

template <std::size_t Size>
RaySum<Size>::RaySum(const std::function<Values(Complex)>& f, Interval range, double sector)
    : firstLogRadius_(std::log(range.from) - 2 * directReach) {
    // The rule errs by exp(−π · sector/step).
    const double step = sector / 10.5;
    for (int i = 0; poles_.empty() || std::abs(poles_.back()) < range.to; ++i) {
        poles_.push_back(std::polar(range.from * std::exp(i * step), -sector / 2));
        addScaled(weights_.emplace_back(), f(poles_.back()), step * poles_.back());
    }
    const auto polesBelow = [&](double logSize) {
        return static_cast<std::size_t>(std::clamp(std::ceil((logSize - std::log(range.from)) / step), 0.0,
                                                   static_cast<double>(poles_.size())));
    };
    while (rings_.empty() || rings_.back().firstPole < poles_.size()) {
        const double logRadius = firstLogRadius_ + ringWidth * static_cast<double>(rings_.size());
        rings_.push_back(
            {std::exp(logRadius), polesBelow(logRadius - directReach), polesBelow(logRadius + directReach)});
    }
    prepareSeries();
}

template <std::size_t Size>
void RaySum<Size>::prepareSeries() {
    for (std::size_t r = 1; r < rings_.size(); ++r) {
        Ring& ring = rings_[r];
        ring.inner = shrunk(rings_[r - 1].inner, 1);
        for (std::size_t m = rings_[r - 1].firstPole; m < ring.firstPole; ++m)
            addPole(ring.inner, weights_[m], 1, poles_[m] / ring.radius);
    }
    for (std::size_t r = rings_.size() - 1; r-- > 0;) {
        Ring& ring = rings_[r];
        ring.outer = shrunk(rings_[r + 1].outer, std::exp(-ringWidth));
        for (std::size_t m = ring.endPole; m < rings_[r + 1].endPole; ++m)
            addPole(ring.outer, weights_[m], ring.radius / poles_[m], ring.radius / poles_[m]);
    }
}

template <std::size_t Size>
typename RaySum<Size>::Values RaySum<Size>::operator()(Complex z) const {
    const double place = (std::log(squaredSize(z)) / 2 - firstLogRadius_) / ringWidth + 0.5;
    const Ring& ring =
        rings_[static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(rings_.size() - 1)))];
    Values sum{};
    for (std::size_t m = ring.firstPole; m < ring.endPole; ++m)
        addScaled(sum, weights_[m], reciprocal(z - poles_[m]));
    if (ring.firstPole > 0)
        addScaled(sum, horner(ring.inner, ring.radius * reciprocal(z)), reciprocal(z));
    if (ring.endPole < poles_.size())
        addScaled(sum, horner(ring.outer, z / ring.radius), -1 / ring.radius);
    return sum;
}

template class RaySum<1>;
template class RaySum<3>;

} // namespace bondline
