#include "core/analysis/verification.h"

#include "core/analysis/sampling.h"
#include "core/model/number_text.h"
#include "core/solvers/fem/fem.h"
#include "core/solvers/identities/identities.h"

#include <chrono>

namespace bondline {
namespace {

constexpr double identitiesTolerance = 1e-6;
constexpr double femTolerance = 1e-3;

std::string femLabel(const FemModel& model, UnitSystem units) {
    std::string label = "Finite elements";
    if (model.bodySize > 0)
        label += ", body " + formatQuantity(model.bodySize, Dimension::Length, units);
    if (model.layerThickness > 0)
        label += ", layer " + formatQuantity(model.layerThickness, Dimension::Length, units);
    return label;
}

/// No mesh can follow the logarithm right beside a point force.
bool isBesidePointForce(const Case& input, double x) {
    return std::ranges::any_of(input.loads, [&](const Load& load) {
        const std::optional<double> distance = piecesOf(load)->concentratedAt;
        return distance && !isOuter(load.face) && std::abs(x / *distance + 1) < 0.03;
    });
}

double errorAgainstLive(const Solution& other, const Result& live, double length) {
    const double reach = std::max(tableReach * length, live.problem().loading.reach());
    std::vector<double> points = evenlySpaced({-reach, reach}, 201);
    for (const double distance : logSpaced({0.01 * live.problem().scales().from, reach}, 60))
        points.insert(points.end(), {-distance, distance});
    Vec3 peak{};
    Vec3 worst{};
    for (const double x : points) {
        if (isBesidePointForce(live.input, x))
            continue;
        const LineValue own = live.solution.at(x);
        const LineValue theirs = other.at(x);
        if (!std::isfinite(norm(theirs.jump)))
            return HUGE_VAL;
        peak[0] = std::max(peak[0], largestMagnitude(own.jump));
        worst[0] = std::max(worst[0], largestMagnitude(own.jump - theirs.jump));
        if (x >= 0) {
            peak[1] = std::max(peak[1], largestMagnitude(own.traction));
            worst[1] = std::max(worst[1], largestMagnitude(own.traction - theirs.traction));
        }
    }
    return std::max(worst[0] == 0 ? 0 : worst[0] / peak[0], worst[1] == 0 ? 0 : worst[1] / peak[1]);
}

MethodRun runMethod(const Method& method, const Result& live, double length, const Progress& progress) {
    MethodRun run;
    run.method = method;
    const auto start = std::chrono::steady_clock::now();
    try {
        run.solution = method.solve(live.input, progress);
    } catch (const NotApplicable& refusal) {
        run.reason = refusal.what();
        return run;
    }
    run.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    run.error = errorAgainstLive(*run.solution, live, length);
    for (int i = -tableReach; i <= tableReach; ++i) {
        const Vec3 own = live.solution.at(i * length).jump;
        const double difference = norm(run.solution->at(i * length).jump - own);
        run.percent.push_back(isBesidePointForce(live.input, i * length) ? std::nan("")
                                                                         : 100 * difference / norm(own));
    }
    return run;
}

} // namespace

std::vector<Method> methodsFor(const VerifySettings& settings, UnitSystem units) {
    std::vector<Method> methods{{"identities", "Integral identities", identitiesTolerance, true,
                                 [form = settings.form](const Case& input, const Progress& progress) {
                                     return identities::solve(input, {form, 0}, progress).solution;
                                 }}};
    const int refinements = settings.fem == FemModel{} ? 0 : settings.refinements;
    for (int step = 0; step <= refinements; ++step) {
        const FemModel model{timesPowerOfTen(settings.fem.bodySize, step),
                             timesPowerOfTen(settings.fem.layerThickness, -step)};
        methods.push_back({"fem", femLabel(model, units), femTolerance, step == refinements,
                           [model](const Case& input, const Progress& progress) {
                               return fem::solve(input, model, progress);
                           }});
    }
    return methods;
}

bool Verification::agrees() const {
    const auto counts = [](const MethodRun& run) { return run.solution && run.method.decisive; };
    return std::ranges::any_of(runs, counts) &&
           std::ranges::all_of(runs, [&](const MethodRun& run) { return !counts(run) || run.agrees(); });
}

std::string Verification::verdict() const {
    if (agrees())
        return "The methods agree.";
    for (const MethodRun& run : runs)
        if (run.solution && run.method.decisive && !run.agrees())
            return "The methods do not agree. " + run.method.label + ": " + formatRounded(run.error, 2) +
                   " of the peak, where " + formatExact(run.method.tolerance) + " is allowed.";
    return "Nothing was verified, as no independent method applies to this case.";
}

Verification verify(ResultPtr live, const std::vector<Method>& methods, const Progress& progress) {
    Verification verification{std::move(live), 1, {}};
    verification.length = leadingLength(verification.live->input.loads);
    const auto count = static_cast<double>(methods.size());
    for (const Method& method : methods) {
        const auto done = static_cast<double>(verification.runs.size());
        verification.runs.push_back(runMethod(method, *verification.live, verification.length,
                                              partOf(progress, done / count, (done + 1) / count)));
    }
    return verification;
}

} // namespace bondline
