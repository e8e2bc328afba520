#include "core/elasticity/stroh_modes.h"

#include "core/elasticity/compliance.h"
#include "core/elasticity/eigen_views.h"
#include "core/elasticity/stroh.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace bondline {
namespace {

double smallestGap(const Eigen::Vector3cd& roots) {
    return std::min(
        {std::abs(roots[0] - roots[1]), std::abs(roots[0] - roots[2]), std::abs(roots[1] - roots[2])});
}

Eigen::Vector3cd eigenvaluesOf(const Eigen::Matrix3cd& m) {
    return Eigen::ComplexEigenSolver<Eigen::Matrix3cd>(m, false).eigenvalues();
}

/// A function of a matrix is the polynomial that interpolates it at the eigenvalues. Where those crowd
/// together, adding a tiny constant to the characteristic polynomial pulls its roots far apart, yet changes
/// the interpolant only by that constant.
Eigen::Vector3cd interpolationNodes(const Eigen::Matrix3cd& p) {
    Eigen::Vector3cd roots = eigenvaluesOf(p);
    const double scale = roots.imag().minCoeff();
    if (smallestGap(roots) > 1e-3 * scale)
        return roots;
    const Eigen::Vector3cd crowded = roots;
    for (int turn = 0; turn < 3; ++turn) {
        Eigen::Matrix3cd shifted = crowded.asDiagonal();
        shifted(0, 1) = shifted(1, 2) = 1e-2 * scale;
        shifted(2, 0) = std::polar(1e-5 * scale, 2 * std::numbers::pi * turn / 3);
        if (const Eigen::Vector3cd spread = eigenvaluesOf(shifted); smallestGap(spread) > smallestGap(roots))
            roots = spread;
    }
    return roots;
}

StrohMode::Row rowOf(const Eigen::RowVector3cd& row) {
    return {row[0], row[1], row[2]};
}

} // namespace

std::array<StrohMode, 3> strohModes(const Voigt& inCrackAxes, Plane plane) {
    const StrohBlocks blocks = strohBlocks(planeCompliance(inCrackAxes, plane));
    const Eigen::Matrix3cd toDisplacement = Complex(0, -1) * toEigen(surfaceAdmittance(inCrackAxes, plane).y);
    // How the stress function changes with depth; its eigenvalues are the Stroh roots.
    const Eigen::Matrix3cd p = toEigen(blocks.n3) * toDisplacement + toEigen(blocks.n1).transpose();
    const Eigen::Vector3cd nodes = interpolationNodes(p);
    const Matrix6d s = toEigen(inCrackAxes);

    std::array<StrohMode, 3> modes;
    for (int a = 0; a < 3; ++a) {
        Eigen::Matrix3cd share = Eigen::Matrix3cd::Identity();
        for (const int b : {(a + 1) % 3, (a + 2) % 3})
            share = share * (p - nodes[b] * Eigen::Matrix3cd::Identity()) / (nodes[a] - nodes[b]);
        const Eigen::Matrix3cd across = -p * share;
        Eigen::Matrix<Complex, 6, 3> stress;
        stress << across.row(0), share.row(1), Eigen::RowVector3cd::Zero(), share.row(2), across.row(2),
            share.row(0);
        if (plane == Plane::Strain)
            stress.row(2) = (-s.row(2) / s(2, 2) * stress).eval();
        modes[a].root = nodes[a];
        for (int i = 0; i < 3; ++i)
            modes[a].displacement[i] = rowOf(toDisplacement.row(i) * share);
        for (int i = 0; i < 6; ++i)
            modes[a].stress[i] = rowOf(stress.row(i));
    }
    return modes;
}

} // namespace bondline
