#include "core/loads/loading.h"

#include "core/model/number_text.h"
#include "core/model/parameters.h"

namespace bondline {
namespace {

constexpr double balanceTolerance = 1e-6;
constexpr std::string_view imbalanceOpening = "the faces are not balanced";

} // namespace

Loading::Loading(const std::vector<Load>& loads) {
    for (const Load& load : loads) {
        const std::shared_ptr<const Profile> profile = makeProfile(load);
        const Interval own = profile->scales();
        const bool first = faceLoads_.empty();
        scales_ = first ? own : united(scales_, own);
        reach_ = std::max(first ? 0 : reach_, profile->reach());
        faceLoads_.push_back({load.face, load.amplitude, profile});
    }
}

Vec3 Loading::onFace(Face side, double x) const {
    Vec3 sum{};
    for (const FaceLoad& load : faceLoads_)
        if (load.actsOn(side))
            sum += load.profile->value(-x) * load.amplitude;
    return sum;
}

Vec3 Loading::mean(double x) const {
    Vec3 sum{};
    for (const FaceLoad& load : faceLoads_)
        sum += load.meanShare() * load.profile->value(-x) * load.amplitude;
    return sum;
}

Vec3 Loading::meanResultant() const {
    Vec3 sum{};
    for (const FaceLoad& load : faceLoads_)
        sum += load.meanShare() * load.profile->resultant() * load.amplitude;
    return sum;
}

Vec3 Loading::imbalance() const {
    Vec3 sum{};
    for (const FaceLoad& load : faceLoads_)
        if (load.face != Face::Both)
            sum += (load.face == Face::Upper ? 1 : -1) * load.profile->resultant() * load.amplitude;
    return sum;
}

double Loading::size() const {
    double sum = 0;
    for (const FaceLoad& load : faceLoads_)
        sum += load.meanShare() * std::abs(load.profile->resultant()) * norm(load.amplitude);
    return sum;
}

Problems loadProblems(const Case& input) {
    if (input.loads.size() > maxLoads)
        return {{"loads", "may hold at most " + std::to_string(maxLoads) + " loads, not " +
                              std::to_string(input.loads.size())}};
    Problems found;
    for (std::size_t i = 0; i < input.loads.size(); ++i) {
        Load load = input.loads[i];
        append(found, rangeProblems({loadPath(i), fields(load)}));
    }
    if (!found.empty())
        return found;

    const Loading loading(input.loads);
    const Vec3 excess = loading.imbalance();
    if (norm(excess) <= balanceTolerance * loading.size())
        return {};
    const std::string unit(unitSymbol(Dimension::LineForce, input.units));
    return {{"loads", std::string(imbalanceOpening) + ": the upper face's total force less the lower's is (" +
                          formatRounded(excess[0]) + ", " + formatRounded(excess[1]) + ", " +
                          formatRounded(excess[2]) + ")" + (unit.empty() ? "" : " " + unit) +
                          ", and must be zero to within 1e-6 of the load"}};
}

bool isImbalance(const Problem& problem) {
    return problem.message.starts_with(imbalanceOpening);
}

std::vector<Load> balanced(std::vector<Load> loads) {
    const Loading loading(loads);
    const Vec3 excess = loading.imbalance();
    const auto carried = [&](Face side) {
        Vec3 sum{};
        for (const FaceLoad& load : loading.faceLoads())
            if (load.face == side)
                sum += load.profile->resultant() * load.amplitude;
        return norm(sum);
    };
    const Face lighter = carried(Face::Upper) < carried(Face::Lower) ? Face::Upper : Face::Lower;
    const Face heavier = lighter == Face::Upper ? Face::Lower : Face::Upper;
    const auto lastOn = [&](Face side) {
        return std::find_if(loads.rbegin(), loads.rend(), [&](const Load& load) {
            return load.face == side && makeProfile(load)->resultant() != 0;
        });
    };
    if (lastOn(lighter) == loads.rend()) {
        if (lastOn(heavier) == loads.rend())
            return loads;
        Load opposite = *lastOn(heavier);
        opposite.face = lighter;
        opposite.amplitude = {};
        loads.push_back(opposite);
    }
    Load& adjusted = *lastOn(lighter);
    adjusted.amplitude += (lighter == Face::Lower ? 1 : -1) / makeProfile(adjusted)->resultant() * excess;
    for (double& component : adjusted.amplitude)
        component = roundToDigits(component, 15);
    return loads;
}

} // namespace bondline
