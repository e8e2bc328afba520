#include "core/analysis/warnings.h"

#include "core/model/number_text.h"

namespace bondline {
namespace {

constexpr double inaccurateAbove = 1e-7;
constexpr double overlapThreshold = 1e-6;

bool couplesAntiplane(const LineProblem& problem) {
    return couples(problem.pair, 0, 2) || couples(problem.pair, 1, 2) || problem.bond.k[0][2] != 0 ||
           problem.bond.k[1][2] != 0;
}

} // namespace

std::vector<std::string> caseWarnings(const Case& input, const LineProblem& problem,
                                      const spectral::Survey& survey) {
    std::vector<std::string> warnings;
    if (survey.errorEstimate > inaccurateAbove)
        warnings.push_back("This result is inaccurate: its error may reach " +
                           formatRounded(survey.errorEstimate, 1) + " of the peak.");
    if (input.plane == Plane::Stress && couplesAntiplane(problem))
        warnings.emplace_back(
            "Plane stress describes a thin plate loaded in its plane, but this case couples "
            "antiplane shear to the in-plane fields. Plane strain is the consistent choice.");
    const double peak = largestMagnitude(survey.peakJump);
    if (survey.deepestOverlap > std::max(overlapThreshold, survey.errorEstimate) * peak)
        warnings.push_back(
            "The crack faces overlap, and the model has no contact: ⟦u₂⟧ is " +
            formatQuantity(roundToDigits(-survey.deepestOverlap, 2), Dimension::Length, input.units) +
            " near x₁ = " +
            formatQuantity(roundToDigits(survey.deepestOverlapAt, 2), Dimension::Length, input.units) + ".");
    return warnings;
}

} // namespace bondline
