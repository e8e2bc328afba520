#include "core/elasticity/laminate.h"

#include "core/elasticity/compliance.h"
#include "core/elasticity/eigen_views.h"

#include <Eigen/LU>

namespace bondline {
namespace {

/// [[A, B], [B, D]] for a unit depth, from each ply's stiffness in its own plane.
template <class Stiffness>
Eigen::MatrixXd plateStiffness(const Stack& stack, Eigen::Index size, Stiffness stiffness) {
    Eigen::MatrixXd plate = Eigen::MatrixXd::Zero(2 * size, 2 * size);
    double from = -0.5;
    for (const Ply& ply : stack.plies) {
        const double to = from + ply.thickness / stack.depth;
        const Eigen::MatrixXd q = stiffness(ply);
        for (int i = 0; i < 2; ++i)
            for (int j = 0; j < 2; ++j)
                plate.block(i * size, j * size, size, size) +=
                    (std::pow(to, i + j + 1) - std::pow(from, i + j + 1)) / (i + j + 1) * q;
        from = to;
    }
    return plate;
}

} // namespace

double bendingStiffness(const Stack& stack, Plane plane) {
    constexpr std::array<int, 2> along{0, 4}; // σ11, σ13
    const Eigen::MatrixXd plate = plateStiffness(stack, 2, [&](const Ply& ply) {
        return Eigen::Matrix2d(toEigen(planeCompliance(ply.compliance, plane))(along, along))
            .inverse()
            .eval();
    });
    return std::pow(stack.depth, 3) / Eigen::Matrix3d(plate.topLeftCorner<3, 3>()).inverse()(2, 2);
}

double bendTwistShare(const Stack& stack) {
    constexpr std::array<int, 3> inPlane{0, 2, 4}; // σ11, σ33, σ13
    const Matrix6d plate = plateStiffness(stack, 3, [&](const Ply& ply) {
        return Eigen::Matrix3d(toEigen(ply.compliance)(inPlane, inPlane)).inverse().eval();
    });
    const Matrix6d flexibility = inverted(plate);
    return flexibility(3, 5) / flexibility(3, 3) * flexibility(3, 5) / flexibility(5, 5);
}

double meanCompliance(const Stack& stack, Plane plane, std::size_t diagonalEntry) {
    double sum = 0;
    for (const Ply& ply : stack.plies)
        sum += ply.thickness * planeCompliance(ply.compliance, plane)[7 * diagonalEntry];
    return sum / stack.depth;
}

} // namespace bondline
