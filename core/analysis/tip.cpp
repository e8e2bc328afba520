#include "core/analysis/tip.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace bondline {
namespace {

/// In ln x.
constexpr double searchStep = 0.5;

double loadFactor(const TipState& tip, const Toughness& toughness) {
    if (tip.g == 0)
        return HUGE_VAL;
    // With coupled springs one mode's part can be negative.
    const double shearShare = std::clamp(1 - tip.gModes[0] / tip.g, 0.0, 1.0);
    const double resolved = shearShare < 1e-12 ? 0 : shearShare;
    return std::sqrt(std::lerp(toughness.opening, toughness.shear, std::pow(resolved, toughness.eta)) /
                     tip.g);
}

void findPeakTraction(TipResults& tip, const LiveSolution& solution) {

    tip.peakTraction = largestMagnitude(tip.value.traction);
    if (std::isinf(tip.peakTraction))
        return;
    tip.peakTraction = norm(tip.value.traction);
    const auto negativeSize = [&](double logX) { return -norm(solution.at(std::exp(logX)).traction); };
    // The series has fewer digits than the tip value, and must beat it by more than its own error.
    double best = -tip.peakTraction * (1 + 1e-7);
    const std::vector<double> points = solution.searchPoints();
    std::size_t bestAt = 0;
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        if (const double value = negativeSize(std::log(points[i])); value < best) {
            best = value;
            bestAt = i;
        }
    }
    if (bestAt == 0)
        return;
    const auto [at, value] = boost::math::tools::brent_find_minima(negativeSize, std::log(points[bestAt - 1]),
                                                                   std::log(points[bestAt + 1]), 26);
    tip.peakTraction = -value;
    tip.peakTractionAt = std::exp(at);
}

double halfLoadLength(const LiveSolution& solution) {
    const Loading& loading = solution.problem().loading;
    const Vec3 resultant = -1 * loading.meanResultant();
    if (!loading.remoteFields().empty() || norm(resultant) <= 1e-6 * loading.size())
        return std::nan("");

    const Vec3 measure = 1 / norm(resultant) * (1 / norm(resultant) * resultant);
    const auto excess = [&](double logX) { return solution.carriedWithin(std::exp(logX), measure) - 0.5; };
    double low = std::log(solution.problem().scales().from) - 4;
    while (excess(low) >= 0 && low > -700)
        low -= 8;
    while (excess(low + searchStep) < 0 && low < 700)
        low += searchStep;
    std::uintmax_t iterations = 50;
    const auto closeEnough = [](double a, double b) { return std::abs(b - a) < 1e-12; };
    return std::exp(
        boost::math::tools::toms748_solve(excess, low, low + searchStep, closeEnough, iterations).first);
}

} // namespace

TipResults tipResults(const LiveSolution& solution, const std::optional<Toughness>& toughness) {
    TipResults tip{solution.tip(), {}};
    const bool closes = tip.value.jump[1] < 0 || (tip.value.jump[1] == 0 && tip.value.traction[1] < 0);
    tip.pressedShut = closes && tip.gModes[0] > 1e-6 * tip.g;
    if (toughness)
        tip.loadFactor = loadFactor(tip, *toughness);
    findPeakTraction(tip, solution);
    tip.halfLoadLength = halfLoadLength(solution);
    return tip;
}

} // namespace bondline
