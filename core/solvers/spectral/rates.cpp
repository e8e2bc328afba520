#include "core/solvers/spectral/rates.h"

#include <cmath>
#include <numbers>

namespace bondline::spectral {
namespace {

// A step h in ln s leaves a ripple of relative size exp(−π²/h) in the traction. Where the solution has
// itself decayed by exp(−decay · distance), the step can grow without adding to the error.
constexpr double fineStep = 0.36;
constexpr double coarsestStep = 1.15;
constexpr double margin = 0.5;

struct Tail {
    double decay;
    double extent; ///< In units of ln s.
};

constexpr Tail towardTip{0.95, 23};     // t(x) − t(0) goes as x ln x
constexpr Tail towardFarField{1.3, 42}; // t goes as x^(−3/2), but the jump on the crack only as |x|^(−1/2)

constexpr double piSquared = std::numbers::pi * std::numbers::pi;

void continueTail(std::vector<double>& offsets, Tail tail, double firstStep, double lastStep) {
    const double start = offsets.empty() ? 0 : offsets.back();
    for (double distance = 0; distance < tail.extent;) {
        distance += piSquared / std::max(piSquared / firstStep - tail.decay * distance, piSquared / lastStep);
        offsets.push_back(start + distance);
    }
}

std::vector<double> tailOffsets(Tail tail) {
    std::vector<double> offsets;
    continueTail(offsets, tail, fineStep, coarsestStep);
    return offsets;
}

/// A singular traction never decays. The fine step goes as near the tip as people look; from there a wider
/// one is enough, because the intensity factors err only by the square of the ripple.
std::vector<double> singularTailOffsets() {
    constexpr double wideStep = 0.66;
    constexpr double lookedAt = 13;
    std::vector<double> offsets;
    continueTail(offsets, {0, lookedAt}, fineStep, fineStep);
    continueTail(offsets, {0.7, -std::log(singularTipShare) - lookedAt}, fineStep, wideStep);
    continueTail(offsets, {0.3, 27}, wideStep, coarsestStep);
    return offsets;
}

} // namespace

std::size_t Rates::nearest(double length) const {
    const double target = -std::log(length);
    const auto closest = std::ranges::min_element(logs, {}, [&](double at) { return std::abs(at - target); });
    return static_cast<std::size_t>(closest - logs.begin());
}

Rates chooseRates(Interval lengths, bool singularTip, Grid grid) {
    // A singular traction has no peak to be measured against, so it is held to its own size farther out.
    const double low = -std::log(lengths.to) - margin - (singularTip ? 4 : 0);
    const auto steps = static_cast<int>(std::ceil((margin - std::log(lengths.from) - low) / fineStep));
    Rates rates;
    for (const double offset : tailOffsets(towardFarField))
        rates.logs.push_back(low - offset);
    std::ranges::reverse(rates.logs);
    for (int i = 0; i <= steps; ++i)
        rates.logs.push_back(low + i * fineStep);
    for (const double offset : singularTip ? singularTailOffsets() : tailOffsets(towardTip))
        rates.logs.push_back(low + steps * fineStep + offset);

    if (grid == Grid::Staggered) {
        for (std::size_t i = 0; i + 1 < rates.size(); ++i)
            rates.logs[i] = (rates.logs[i] + rates.logs[i + 1]) / 2;
        rates.logs.pop_back();
    }
    for (const double log : rates.logs)
        rates.values.push_back(std::exp(log));
    return rates;
}

} // namespace bondline::spectral
