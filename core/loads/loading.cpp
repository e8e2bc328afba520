#include "core/loads/loading.h"

#include "core/model/number_text.h"
#include "core/model/parameters.h"

namespace bondline {
namespace {

constexpr double balanceTolerance = 1e-6;
constexpr std::string_view imbalanceOpening = "the faces are not balanced";

} // namespace

Problems singleLoadProblems(Load load, const std::string& path) {
    Problems found = rangeProblems({path, fields(load)});
    if (!found.empty() || !shapeOf(load).isOnFace())
        return found;
    try {
        makeProfile(load);
    } catch (const InputError& error) {
        return {{path + "." + error.problems().front().path, error.problems().front().message}};
    }
    return {};
}

Loading::Loading(const std::vector<Load>& loads) {
    for (const Load& load : loads) {
        Interval scales{load.length, load.length};
        double reach = 5 * load.length;
        if (!shapeOf(load).isOnFace()) {
            remoteFields_.push_back({load.amplitude, load.length});
        } else {
            faceLoads_.push_back({load.face, load.amplitude, makeProfile(load)});
            scales = faceLoads_.back().profile->scales();
            reach = faceLoads_.back().profile->reach();
        }
        const bool first = &load == loads.data();
        scales_ = first ? scales : united(scales_, scales);
        reach_ = first ? reach : std::max(reach_, reach);
    }
}

Vec3 Loading::onFace(Face side, double x) const {
    Vec3 sum{};
    for (const FaceLoad& load : faceLoads_)
        if (actsOn(load.face, side))
            sum += load.profile->value(-x) * load.amplitude;
    return sum;
}

Vec3 Loading::mean(double x) const {
    Vec3 sum{};
    Vec3 concentrated{};
    for (const FaceLoad& load : faceLoads_) {
        sum += load.meanShare() * load.profile->value(-x) * load.amplitude;
        if (load.profile->isConcentratedAt(-x))
            concentrated += load.meanShare() * load.amplitude;
    }
    return concentrated == Vec3{} ? sum : withSingularity(sum, concentrated, size());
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
        sum += load.meanShare() * load.profile->size() * norm(load.amplitude);
    return sum;
}

double leadingLength(const std::vector<Load>& loads) {
    if (loads.empty())
        return 1;
    const Load& first = loads.front();
    const std::optional<double> own = shapeOf(first).ownLength(first);
    return own ? *own : makeProfile(first)->scales().to;
}

Vec3 withSingularity(Vec3 regular, const Vec3& singularity, double size) {
    for (std::size_t k = 0; k < 3; ++k)
        if (std::abs(singularity[k]) > 1e-14 * size)
            regular[k] = std::copysign(HUGE_VAL, singularity[k]);
    return regular;
}

Problems loadProblems(const Case& input) {
    if (input.loads.size() > maxLoads)
        return {{"loads", "may hold at most " + std::to_string(maxLoads) + " loads, not " +
                              std::to_string(input.loads.size())}};
    Problems found;
    for (std::size_t i = 0; i < input.loads.size(); ++i)
        append(found, singleLoadProblems(input.loads[i], loadPath(i)));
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

std::vector<Load> balanced(std::vector<Load> loads, std::optional<Face> adjustedFace) {
    const Loading loading(loads);
    const Vec3 excess = loading.imbalance();
    const auto carried = [&](Face side) {
        Vec3 sum{};
        for (const FaceLoad& load : loading.faceLoads())
            if (load.face == side)
                sum += load.profile->resultant() * load.amplitude;
        return norm(sum);
    };
    const Face lighter =
        adjustedFace.value_or(carried(Face::Upper) < carried(Face::Lower) ? Face::Upper : Face::Lower);
    const Face heavier = lighter == Face::Upper ? Face::Lower : Face::Upper;
    const auto lastOn = [&](Face side) {
        return std::find_if(loads.rbegin(), loads.rend(), [&](const Load& load) {
            if (load.face != side || !shapeOf(load).isOnFace())
                return false;
            const std::shared_ptr<const Profile> profile = makeProfile(load);
            return std::abs(profile->resultant()) > balanceTolerance * profile->size() / 2;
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
