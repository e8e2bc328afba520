#include "core/analysis/warnings.h"

#include "core/elasticity/stroh.h"
#include "core/model/number_text.h"

namespace bondline {
namespace {

constexpr double overlapThreshold = 1e-6;

bool couplesAntiplane(const LineProblem& problem) {
    return couples(problem.pair, 0, 2) || couples(problem.pair, 1, 2) || problem.bond.k[0][2] != 0 ||
           problem.bond.k[1][2] != 0;
}

/// Springs stand for a layer that is thin beside the loads' lengths, and too soft to carry stress along
/// itself.
void addLayerWarnings(std::vector<std::string>& warnings, const Case& input, const LineProblem& problem) {
    constexpr double thickestShare = 0.1;
    constexpr double leastSoftness = 2;
    double shortest = HUGE_VAL;
    for (const FaceLoad& load : problem.loading.faceLoads())
        shortest = std::min(shortest, load.profile->scales().to);
    if (input.bond.thickness > thickestShare * shortest)
        warnings.push_back("The layer is too thick for a spring model: " +
                           formatQuantity(input.bond.thickness, Dimension::Length, input.units) +
                           " is over a tenth of a load's reach, " +
                           formatQuantity(shortest, Dimension::Length, input.units) + ".");

    const auto softness = [](const ComplexMat3& y) { return y.re[0][0] + y.re[1][1]; };
    const double ratio = softness(surfaceAdmittance(input.bond.layer, input.plane).y) /
                         std::max(softness(problem.pair.upper), softness(problem.pair.lower));
    if (ratio < leastSoftness)
        warnings.push_back("The layer is too stiff for a spring model: it is " + formatRounded(ratio, 2) +
                           " times as compliant as the softer body, and should be at least twice.");
}

} // namespace

std::vector<std::string> caseWarnings(const Case& input, const LiveSolution& solution, const Survey& survey,
                                      const TipResults& tip) {
    const LineProblem& problem = solution.problem();
    std::vector<std::string> warnings;
    if (survey.errorEstimate > solution.inaccurateAbove())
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
    if (tip.pressedShut && input.toughness)
        warnings.push_back("The tip is pressed shut, yet G and the load factor count that as opening (" +
                           formatRounded(100 * tip.gModes[0] / tip.g, 2) +
                           " % of G). A load that opens the crack has a negative second component.");
    if (input.bond.type == InterfaceType::Layer)
        addLayerWarnings(warnings, input, problem);
    if (std::isnan(tip.gModes[0] + tip.gModes[1] + tip.gModes[2]))
        warnings.emplace_back("A rigid direction of the interface is oblique to the crack axes, so G does "
                              "not split into modes.");
    return warnings;
}

} // namespace bondline
