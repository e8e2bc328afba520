#include "core/analysis/weights.h"

#include "core/elasticity/eigen_views.h"
#include "core/elasticity/perfect_tip.h"
#include "core/elasticity/rotation.h"

namespace bondline {
namespace {

/// The forces act this share of the shortest length behind the tip. On springs that errs by about itself
/// times its logarithm, and on a perfect interface by itself.
constexpr double behindSprings = 1e-11;
constexpr double behindPerfect = 1e-7;

Load forcesAt(double x, const Vec3& amplitude) {
    Load load;
    load.shape = LoadShape::Point;
    load.at = x;
    load.amplitude = amplitude;
    return load;
}

} // namespace

Weights::Weights(const Case& input, Interval distances, Of response) : response_(response) {
    const LineProblem given(input);
    Case adjoint = input;
    adjoint.specimen.reset();
    if (response == Of::PerfectIntensity)
        adjoint.bond = {};
    // A load of no size tells the solver how far it must reach.
    adjoint.loads = {forcesAt(-distances.to, {})};
    const Interval scales = LineProblem(adjoint).scales();
    const double distance = (response == Of::TipJump ? behindSprings : behindPerfect) *
                            std::min(scales.from, 10 * distances.from);
    adjoint.loads.push_back(forcesAt(-distance, {}));
    for (std::size_t i = 0; i < 3; ++i) {
        Vec3 unit{};
        unit[i] = 1;
        adjoint.loads[1].amplitude = unit;
        const std::shared_ptr<const LiveSolution> solution = solveLive(adjoint);
        adjoints_[i] = {solution, solution->meanDisplacement()};
        toResponse_[i] = response == Of::TipJump
                             ? unit
                             : PerfectTip(given.pair.h).intensity(unit, given.referenceLength, distance);
    }
    toResponse_ = toMat3(toEigen(toResponse_).transpose());
    // What is left of the jump in a rigid direction comes only from standing behind the tip.
    if (response == Of::TipJump) {
        const Eigen::Matrix3d frame = toEigen(given.bond.frame);
        const Eigen::Vector3d yields = (toEigen(given.bond.compliances).array() > 0).cast<double>();
        toResponse_ = toMat3(frame * yields.asDiagonal() * frame.inverse());
    }
}

double Weights::knownError() const {
    double error = 0;
    for (const Adjoint& adjoint : adjoints_)
        error = std::max(error, adjoint.solution->knownError());
    return error;
}

Mat3 Weights::combined(const std::function<Vec3(const Adjoint&)>& displacement) const {
    Mat3 rows{};
    std::ranges::transform(adjoints_, rows.begin(), displacement);
    return toResponse_ * rows;
}

Mat3 Weights::symmetric(double x) const {
    return combined([x](const Adjoint& adjoint) { return adjoint.solution->at(x).jump; });
}

Mat3 Weights::skew(double x) const {
    return combined([x](const Adjoint& adjoint) { return adjoint.meanDisplacement(x); });
}

std::string weightUnit(Weights::Of response, UnitSystem units) {
    if (units == UnitSystem::None)
        return {};
    return response == Weights::Of::TipJump ? "1/" + std::string(unitSymbol(Dimension::Stress, units))
                                            : "1/√" + std::string(unitSymbol(Dimension::Length, units));
}

Mat3 jumpPerIntensity(const Case& input) {
    Case near = input;
    near.specimen.reset();
    for (Body* body : {&near.upper, &near.lower}) {
        const double ply = body->plies.empty() ? 0 : body->plies[0];
        const Vec3 rotation = ply == 0 ? body->rotationDeg : combinedRotation(body->rotationDeg, {0, ply, 0});
        *body = {{{body->material, rotation}, {}, {}}, {}, Outer::Free};
    }
    near.loads.assign(1, {});
    near.loads[0].shape = LoadShape::Remote;
    near.loads[0].length = LineProblem(input).referenceLength;
    Eigen::Matrix3d jumps;
    for (int k = 0; k < 3; ++k) {
        near.loads[0].amplitude = toVec3(Eigen::Vector3d::Unit(k));
        jumps.col(k) = toEigen(solveLive(near)->tip().value.jump);
    }
    return toMat3(jumps);
}

} // namespace bondline
