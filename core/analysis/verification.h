#pragma once

#include "core/analysis/result.h"
#include "core/model/progress.h"
#include "core/model/tool_settings.h"

namespace bondline {

/// A solver that is independent of the live one.
struct Method {
    std::string name; ///< As for --method.
    std::string label;
    double tolerance = 0; ///< Of the peak.
    /// Whether the verdict depends on it. The coarser steps of a refinement are only there to be looked at.
    bool decisive = true;
    std::function<std::shared_ptr<const Solution>(const Case&, const Progress&)> solve;
};

std::vector<Method> methodsFor(const VerifySettings& settings, UnitSystem units);

/// The table's columns are x/l = −5 … 5, as in the paper's table 2.
constexpr int tableReach = 5;

struct MethodRun {
    Method method;
    std::shared_ptr<const Solution> solution; ///< Null if the method declined the case.
    std::string reason;                       ///< Why it did.
    double error = 0; ///< The largest difference in jump or traction, relative to that curve's peak.
    /// |difference in the jump| as a percentage of the live jump at the same place. NaN under a point force.
    std::vector<double> percent;
    double seconds = 0;

    [[nodiscard]] bool agrees() const { return solution && error <= method.tolerance; }
};

struct Verification {
    ResultPtr live;
    double length = 1; ///< l
    std::vector<MethodRun> runs;

    /// At least one decisive method applies, and all that do are within their tolerances.
    [[nodiscard]] bool agrees() const;
    [[nodiscard]] std::string verdict() const;
};

Verification verify(ResultPtr live, const std::vector<Method>& methods,
                    const Progress& progress = ignoreProgress);

} // namespace bondline
