#include "core/solvers/body_field.h"

#include "core/elasticity/eigen_views.h"

#include <Eigen/Eigenvalues>

namespace bondline {
namespace {

template <std::size_t Size>
std::array<double, Size> componentLimits(const std::array<double, Size>& away,
                                         const std::array<double, Size>& near,
                                         std::array<double, Size> nearer) {
    double size = 0;
    for (const double value : away)
        size = std::max(size, std::abs(value));
    for (std::size_t i = 0; i < Size; ++i)
        if (std::abs(nearer[i] - near[i]) >
            1e-4 * size + 1e-8 * std::abs(std::ranges::max(nearer, {}, [](double v) { return std::abs(v); })))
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

FieldValue limitOf(const FieldValue& away, const FieldValue& near, const FieldValue& nearer) {
    return {componentLimits(away.displacement, near.displacement, nearer.displacement),
            componentLimits(away.stress, near.stress, nearer.stress)};
}

} // namespace bondline
