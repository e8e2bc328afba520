#include "core/solvers/line_problem.h"

#include "core/elasticity/admissibility.h"
#include "core/elasticity/compliance.h"
#include "core/model/number_text.h"
#include "core/model/parameters.h"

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
    if (std::optional<Toughness> toughness = input.toughness)
        append(found, rangeProblems({"toughness", fields(*toughness)}));
    return found;
}

LineProblem::LineProblem(const Case& input)
    : pair(checkedBimaterial(input)), plane(input.plane), upper{{{compliance(input.upper)}}},
      lower{{{compliance(input.lower)}}}, bond(springs(input.bond, input.plane)), loading(input.loads),
      interfaceLengths(bondline::interfaceLengths(bond, pair.h)),
      referenceLength(loading.remoteFields().empty() ? leadingLength(input.loads)
                                                     : loading.remoteFields()[0].length) {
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
        if (length > 0)
            span = united(span, {length, length});
    return span;
}

} // namespace bondline
