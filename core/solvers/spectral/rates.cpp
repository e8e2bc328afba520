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

std::vector<double> tailOffsets(Tail tail) {
    constexpr double piSquared = std::numbers::pi * std::numbers::pi;
    std::vector<double> offsets;
    for (double distance = 0; distance < tail.extent;) {
        const double exponent = piSquared / fineStep - tail.decay * distance;
        distance += piSquared / std::max(exponent, piSquared / coarsestStep);
        offsets.push_back(distance);
    }
    return offsets;
}

} // namespace

std::size_t Rates::nearest(double length) const {
    const double target = -std::log(length);
    const auto closest = std::ranges::min_element(logs, {}, [&](double at) { return std::abs(at - target); });
    return static_cast<std::size_t>(closest - logs.begin());
}

Rates chooseRates(Interval lengths, Grid grid) {
    const double low = -std::log(lengths.to) - margin;
    const auto steps = static_cast<int>(std::ceil((margin - std::log(lengths.from) - low) / fineStep));
    Rates rates;
    for (const double offset : tailOffsets(towardFarField))
        rates.logs.push_back(low - offset);
    std::ranges::reverse(rates.logs);
    for (int i = 0; i <= steps; ++i)
        rates.logs.push_back(low + i * fineStep);
    for (const double offset : tailOffsets(towardTip))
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
