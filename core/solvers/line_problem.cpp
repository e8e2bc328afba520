#include "core/solvers/line_problem.h"

#include "core/elasticity/admissibility.h"
#include "core/model/number_text.h"

namespace bondline {
namespace {

/// The cost of a solve grows with the cube of the number of decades that it spans.
constexpr double widestScaleRatio = 1e30;

Bimaterial checkedBimaterial(const Case& input) {
    if (Problems found = caseProblems(input); !found.empty())
        throw InputError(std::move(found));
    return bimaterial(input);
}

} // namespace

Problems caseProblems(const Case& input) {
    Problems found = bodyProblems(input.upper, "upper");
    append(found, bodyProblems(input.lower, "lower"));
    append(found, interfaceProblems(input.bond, "interface"));
    append(found, loadProblems(input));
    return found;
}

LineProblem::LineProblem(const Case& input)
    : pair(checkedBimaterial(input)), bond(springs(input.bond)), loading(input.loads),
      interfaceLengths(bondline::interfaceLengths(bond, pair.h)) {
    const Interval span = scales();
    if (!(span.to <= span.from * widestScaleRatio))
        throw InputError("interface", "the lengths of the loads and of the interface (K/H) run from " +
                                          formatRounded(span.from, 3) + " to " + formatRounded(span.to, 3) +
                                          "; they must lie within a factor of " +
                                          formatExact(widestScaleRatio));
}

const ComplexMat3& LineProblem::admittance(Face face) const {
    if (face == Face::Both)
        return pair.h;
    return face == Face::Upper ? pair.upper : pair.lower;
}

Interval LineProblem::scales() const {
    Interval span = loading.scales();
    for (const double length : interfaceLengths)
        span = united(span, {length, length});
    return span;
}

} // namespace bondline
