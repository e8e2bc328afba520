#include "core/solvers/fem/layout.h"

#include "core/elasticity/compliance.h"
#include "core/elasticity/eigen_views.h"
#include "core/elasticity/springs.h"
#include "core/model/number_text.h"
#include "core/model/progress.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

#include <utility>

namespace bondline::fem {
namespace {

constexpr double meshRatio = 3;
constexpr int fullDegree = 5;
constexpr int mostFemUnknowns = 330'000;
/// Rounding in the thinnest elements grows with the range of sizes in the mesh.
constexpr double widestMeshRange = 2e16;

Stiffness planeStiffness(const Body& body, Plane plane, const std::string& name) {
    constexpr std::array<int, 5> planar{0, 1, 3, 4, 5};
    const Stiffness s = toEigen(planeCompliance(body, plane))(planar, planar);
    // A pressure that causes next to no strain would lock the elements.
    if (s.topLeftCorner<2, 2>().sum() < 1e-4 * std::min(s(0, 0), s(1, 1)))
        throw NotApplicable("displacement elements cannot represent the " + name +
                            ", which is incompressible in plane strain");
    return s.inverse();
}

Eigen::Matrix3d springStiffnessOf(const Case& input) {
    const Springs bond = springs(input.bond, input.plane);
    if (bond.hasRigidDirection())
        throw NotApplicable(
            "a rigid direction of the interface has no finite stiffness, and a singular traction");
    return toEigen(bond.k).inverse();
}

/// A soft solid whose compliance across the thickness is K. Under antiplane shear it is isotropic, as in the
/// paper.
Stiffness layerStiffness(const Case& input, const Eigen::Matrix3d& springStiffness, double thickness) {
    if (input.bond.type == InterfaceType::Layer && thickness > 0)
        return thickness / input.bond.thickness * planeStiffness(input.bond.layer, input.plane, "layer");
    constexpr std::array<int, 3> across{4, 1, 2};
    Stiffness c = Stiffness::Zero();
    c(across, across) = thickness * springStiffness;
    c(0, 0) = c(1, 1);
    c(3, 3) = c(2, 2);
    return c;
}

/// The interface lengths are about K times the moduli of the softer body.
Interval roughLengths(const FaceStress& stress, const Eigen::Matrix3d& springStiffness,
                      const Stiffness& upper, const Stiffness& lower) {
    const Eigen::Vector3d k = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(springStiffness).eigenvalues();
    const auto softer = [](double a, double b) { return 1 / (1 / a + 1 / b); };
    return united(stress.lengths(), {softer(upper.diagonal().minCoeff(), lower.diagonal().minCoeff()) / k[2],
                                     softer(upper.diagonal().mean(), lower.diagonal().mean()) / k[0]});
}

double checkedBodySize(const FemModel& model, const FaceStress& stress, Interval lengths) {
    const double least = 2 * std::max(stress.lengths().to, model.layerThickness);
    if (model.bodySize != 0 && model.bodySize < least)
        throw InputError("body size",
                         "must be at least " + formatRounded(least) + ", to hold the loads and the layer");
    if (model.layerThickness < 0)
        throw InputError("layer thickness", "must be greater than 0, or 0 for springs");
    return model.bodySize == 0 ? std::max(2e5 * lengths.to, 10 * least) : model.bodySize;
}

double tipElementSize(Interval lengths, double thickness, double bodySize) {
    const double size = std::min(1e-3 * lengths.from, thickness > 0 ? thickness / 6 : HUGE_VAL);
    if (bodySize > widestMeshRange * size)
        throw NotApplicable("its mesh would have to span " + formatRounded(std::log10(bodySize / size), 2) +
                            " decades, from the tip to the edge of the body, and can span 16");
    return size;
}

/// Far away, and very near the tip, little of the solution is left to resolve.
void setDegrees(LineMesh& mesh, Interval lengths, double origin) {
    for (Element& element : mesh) {
        const double distance =
            std::max(std::abs(std::abs(element.from) - origin), std::abs(std::abs(element.to) - origin));
        const double decades =
            std::max({std::log10(distance / lengths.to) - 1, std::log10(lengths.from / distance) - 1, 0.0});
        element.degree = std::max(2, fullDegree - static_cast<int>(std::min(decades * 1.2 + 0.6, 9.0)));
    }
}

Axis alongCrack(const FaceStress& stress, Interval lengths, double bodySize, double tipSize) {
    std::vector<Focus> foci{{0, tipSize}};
    for (const Corner& corner : stress.corners())
        foci.push_back({corner.at, -corner.at * (corner.kind == Corner::Kind::Kink ? 0.3 : 0.01)});
    LineMesh mesh = gradedMesh({-bodySize, bodySize}, foci, meshRatio);
    setDegrees(mesh, lengths, 0);
    return {refined(mesh, [&](const Element& element) { return stress.unresolvedShare(element) > 2e-3; }),
            false};
}

Axis acrossCrack(Interval lengths, double thickness, double bodySize, double tipSize) {
    std::vector<Focus> foci{{-thickness / 2, tipSize}, {thickness / 2, tipSize}};
    LineMesh mesh = gradedMesh({-bodySize, bodySize}, foci, meshRatio);
    setDegrees(mesh, lengths, thickness / 2);
    for (Element& element : mesh)
        if (std::abs(element.at(0)) < thickness / 2)
            element.degree = 2;
    return {mesh, thickness == 0};
}

} // namespace

Layout::Layout(const Case& input, const FemModel& model)
    : stress(input.loads), thickness(model.layerThickness), springStiffness(springStiffnessOf(input)),
      upper(planeStiffness(input.upper, input.plane, "upper body")),
      lower(planeStiffness(input.lower, input.plane, "lower body")),
      layer(layerStiffness(input, springStiffness, thickness)),
      lengths(roughLengths(stress, springStiffness, upper, lower)),
      bodySize(checkedBodySize(model, stress, lengths)),
      x(alongCrack(stress, lengths, bodySize, tipElementSize(lengths, thickness, bodySize))),
      y(acrossCrack(lengths, thickness, bodySize, tipElementSize(lengths, thickness, bodySize))) {
    if (3.0 * x.size() * y.size() > mostFemUnknowns)
        throw NotApplicable("following these loads would take over " + std::to_string(mostFemUnknowns) +
                            " unknowns");
    numberUnknowns();
}

const Stiffness* Layout::material(std::size_t column, std::size_t row) const {
    const double height = y.mesh()[row].at(0);
    if (std::abs(height) > thickness / 2)
        return height > 0 ? &upper : &lower;
    return x.mesh()[column].from >= 0 ? &layer : nullptr;
}

int Layout::faceIndex(Face side) const {
    if (side == Face::Upper)
        return y.index(elementAt(y.mesh(), thickness / 2), 0);
    return y.index(elementAt(y.mesh(), -thickness / 2) - 1, 1);
}

void Layout::numberUnknowns() {
    const int tip = x.index(elementAt(x.mesh(), 0), 0);
    unknowns_.assign(static_cast<std::size_t>(x.size()) * y.size(), -1);
    for (int i = 1; i + 1 < x.size(); ++i)
        for (int j = 1; j + 1 < y.size(); ++j)
            if (i >= tip || j <= faceIndex(Face::Lower) || j >= faceIndex(Face::Upper))
                unknowns_[i * y.size() + j] = std::exchange(unknownCount_, unknownCount_ + 3);
}

} // namespace bondline::fem
