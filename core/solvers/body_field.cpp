#include "core/solvers/body_field.h"

#include "core/elasticity/eigen_views.h"

#include <Eigen/Eigenvalues>

namespace bondline {
namespace {

template <std::size_t Size>
std::array<double, Size> componentLimits(const std::array<double, Size>& away,
                                         const std::array<double, Size>& near,
                                         std::array<double, Size> nearer) {
    const double settled = 1e-4 * largestMagnitude(away) + 1e-8 * largestMagnitude(nearer);
    for (std::size_t i = 0; i < Size; ++i)
        if (std::abs(nearer[i] - near[i]) > settled)
            nearer[i] = std::copysign(HUGE_VAL, nearer[i] - near[i]);
    return nearer;
}

} // namespace

double FieldValue::of(FieldQuantity quantity) const {
    const auto index = static_cast<std::size_t>(quantity);
    if (quantity < FieldQuantity::Principal)
        return index < 3 ? displacement[index] : stress[index - 3];
    const auto [s11, s22, s33, s23, s13, s12] = stress;
    if (std::ranges::all_of(stress, [](double part) { return std::isnan(part); }))
        return s11; // Outside the bodies.
    if (!std::isfinite(s11 + s22 + s33 + s23 + s13 + s12))
        return HUGE_VAL;
    if (quantity == FieldQuantity::Mises)
        return std::sqrt(((s11 - s22) * (s11 - s22) + (s22 - s33) * (s22 - s33) + (s33 - s11) * (s33 - s11)) /
                             2 +
                         3 * (s12 * s12 + s13 * s13 + s23 * s23));
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> principal;
    principal.computeDirect(toEigen(Mat3{{{s11, s12, s13}, {s12, s22, s23}, {s13, s23, s33}}}),
                            Eigen::EigenvaluesOnly);
    return principal.eigenvalues()[2];
}

BodyField::Rows BodyField::along(std::vector<double> x) const {
    return [this, x = std::move(x)](double y) {
        std::vector<FieldValue> row;
        std::ranges::transform(x, std::back_inserter(row), [&](double place) { return at(place, y); });
        return row;
    };
}

FieldValue limitOf(const FieldNearPoint& field, const Approach& depths) {
    const FieldValue away = field(0, depths.away);
    const FieldValue near = field(0, depths.near);
    const FieldValue nearer = field(0, depths.nearer);
    // Straight below a point force, stresses vanish that are unbounded along nearly every other line.
    constexpr double slant = 0.37;
    const auto nearAside = field(slant * depths.near, depths.near).stress;
    const auto nearerAside = field(slant * depths.nearer, depths.nearer).stress;
    const bool atForce =
        2 * depths.nearer * largestMagnitude(nearerAside) > depths.near * largestMagnitude(nearAside);
    return {componentLimits(away.displacement, near.displacement, nearer.displacement),
            atForce ? componentLimits(away.stress, nearAside, nearerAside)
                    : componentLimits(away.stress, near.stress, nearer.stress)};
}

} // namespace bondline
