#include "core/analysis/growth/test_curve.h"

#include "core/analysis/growth/machine_curve.h"
#include "core/analysis/sampling.h"
#include "core/growth/requirements.h"
#include "core/model/number_text.h"
#include "core/solvers/live_solution.h"

#include <boost/math/statistics/linear_regression.hpp>

namespace bondline {
namespace {

/// The displacement may fall back by this share of its range, as noise, without being unloading.
constexpr double jitter = 0.01;
/// Shares of the first peak between which a test is straight: past the toe, and before softening shows.
constexpr Interval straightPart{0.2, 0.6};

bool isMostlyNegative(const std::vector<double>& values) {
    return -std::ranges::min(values) > std::ranges::max(values);
}

/// Where the curve first turns away from its secant, or else its highest point.
std::size_t endOfRise(const DataPoints& test) {
    const double highest = std::ranges::max(test.value);
    std::size_t best = 0;
    for (std::size_t i = 0; i < test.value.size(); ++i) {
        if (test.value[best] > 0.4 * highest && test.value[i] < 0.93 * test.value[best])
            break;
        best = test.value[i] > test.value[best] ? i : best;
    }
    return best;
}

struct FirstSlope {
    double slack = 0;
    double compliance = 0;
};

FirstSlope firstSlopeOf(const DataPoints& test) {
    const std::size_t end = endOfRise(test);
    std::vector<double> forces;
    std::vector<double> displacements;
    for (std::size_t i = 0; i < end; ++i) {
        if (test.value[i] >= straightPart.from * test.value[end] &&
            test.value[i] <= straightPart.to * test.value[end]) {
            forces.push_back(test.value[i]);
            displacements.push_back(test.x[i]);
        }
    }
    if (forces.size() < 2 || std::ranges::min(forces) == std::ranges::max(forces))
        throw InputError("", "the test needs at least two points between 20 % and 60 % of its first peak, to "
                             "show its first slope");
    const auto [slack, compliance] =
        boost::math::statistics::simple_ordinary_least_squares(forces, displacements);
    return {slack, compliance};
}

/// A soft zone bends the curve from early on, so the case's slope is read as the test's is.
FirstSlope firstSlopeOf(const Case& input, double force) {
    if (!input.softening || !growth::growthProblems(input).empty())
        return {0, solveLive(input)->arms().displacement / force};
    const growth::Path path = growth::tracePath(input, {0, HUGE_VAL, true, false});
    const MachineCurve machine(path);
    DataPoints curve{evenlySpaced({0, path.stages.back().displacement}, 400), {}};
    std::ranges::transform(curve.x, std::back_inserter(curve.value),
                           [&](double x) { return machine.forceAt(x); });
    return firstSlopeOf(curve);
}

} // namespace

std::vector<std::string> keepLoading(DataPoints& rows) {
    std::vector<std::string> notes;
    for (const auto& [column, name] : {std::pair{&rows.x, "displacements"}, {&rows.value, "forces"}}) {
        if (!isMostlyNegative(*column))
            continue;
        for (double& value : *column)
            value = 0 - value;
        notes.push_back(std::string("The ") + name +
                        " are negative, as a machine records compression; their sign was changed.");
    }
    // A digitised curve may be listed from its end.
    if (std::ranges::is_sorted(rows.x, std::greater{})) {
        std::ranges::reverse(rows.x);
        std::ranges::reverse(rows.value);
    }
    const double highest = std::ranges::max(rows.value);
    const double allowed = jitter * (std::ranges::max(rows.x) - std::ranges::min(rows.x));
    DataPoints kept;
    double farthest = -HUGE_VAL;
    bool isLoaded = false;
    bool isUnloading = false;
    for (std::size_t i = 0; i < rows.x.size(); ++i) {
        isLoaded = isLoaded || rows.value[i] > highest / 2;
        if (isLoaded && !isUnloading && rows.x[i] < farthest - allowed) {
            isUnloading = true;
            for (; kept.x.back() < farthest; kept.x.pop_back())
                kept.value.pop_back();
        }
        isUnloading = isUnloading && rows.x[i] < farthest;
        if (isUnloading || (isLoaded && rows.value[i] < 0.03 * highest))
            continue;
        farthest = std::max(farthest, rows.x[i]);
        kept.x.push_back(rows.x[i]);
        kept.value.push_back(rows.value[i]);
    }
    if (const std::size_t dropped = rows.x.size() - kept.x.size(); dropped > 0)
        notes.push_back("Left out " + std::to_string(dropped) + (dropped == 1 ? " point" : " points") +
                        " of unloading, of reloading, or after the specimen broke.");
    rows = std::move(kept);
    return notes;
}

StartOffset startOffset(const DataPoints& test, const Case& input) {
    if (const Problems found = caseProblems(input); !found.empty())
        throw InputError(found);
    if (!input.specimen)
        throw InputError(
            "specimen",
            "is needed to compare a test with; give a DCB, an ENF or an MMB in place of the loads");
    const FirstSlope measured = firstSlopeOf(test);
    const FirstSlope own = firstSlopeOf(input, input.specimen->force);
    return {measured.slack - own.slack, measured.compliance - own.compliance,
            measured.compliance / own.compliance - 1};
}

std::string startMismatch(const DataSet& test, const Case& input) {
    StartOffset offset;
    try {
        offset = startOffset(correctedPoints(test), input);
    } catch (const InputError&) {
        return {};
    }
    std::string text;
    const double slack = offset.slack;
    if (std::abs(slack) > 0.025 * test.points->x[endOfRise(*test.points)])
        text = "The test's first slope starts from " +
               formatQuantity(roundToDigits(slack, 2), Dimension::Length, input.units) +
               ", not from 0: that is slack, which can be removed.";
    const double share = offset.share;
    if (std::abs(share) > 0.05)
        text +=
            (text.empty() ? "" : " ") +
            ("The test's first compliance is " + formatRounded(100 * std::abs(share), 2)) + " % " +
            (share > 0
                 ? "above the case's. The machine, a lower modulus, thinner arms or a longer crack would "
                   "explain that."
                 : "below the case's. A higher modulus, thicker arms or a shorter crack would explain that.");
    return text;
}

DataPoints correctedPoints(const DataSet& test) {
    DataPoints points = *test.points;
    for (std::size_t i = 0; i < points.x.size(); ++i)
        points.x[i] -= test.slack + test.machineCompliance * points.value[i];
    return points;
}

} // namespace bondline
