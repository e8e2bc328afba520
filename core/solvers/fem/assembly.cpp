#include "core/solvers/fem/assembly.h"

#include "core/elasticity/eigen_views.h"
#include "core/numerics/legendre.h"

namespace bondline::fem {
namespace {

using Triplets = std::vector<Eigen::Triplet<double>>;

void addBlock(Triplets& entries, int row, int column, const Eigen::Matrix3d& block) {
    if (column < 0 || row < column)
        return;
    for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3; ++j)
            if (block(i, j) != 0 && row + i >= column + j)
                entries.emplace_back(row + i, column + j, block(i, j));
}

/// C_{i a j b} as a matrix in the components i and j.
Eigen::Matrix3d directionBlock(const Stiffness& c, int a, int b) {
    Eigen::Matrix3d block;
    for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3; ++j)
            block(i, j) = c(strainIndex(i, a), strainIndex(j, b));
    return block;
}

// On a rectangle every integral is a product of one along x and one along y.
void addElement(Triplets& entries, const Layout& layout, std::size_t column, std::size_t row,
                const Stiffness& c, const Axis::Products& inX, const Axis::Products& inY) {
    const auto width = static_cast<int>(inX[0][0].rows());
    const auto count = static_cast<int>(width * inY[0][0].rows());
    const auto unknown = [&](int shape) {
        return layout.unknown(layout.x.index(column, shape % width), layout.y.index(row, shape / width));
    };
    const std::array blocks{directionBlock(c, 0, 0), directionBlock(c, 0, 1), directionBlock(c, 1, 0),
                            directionBlock(c, 1, 1)};
    for (int test = 0; test < count; ++test) {
        for (int trial = 0; trial < count; ++trial) {
            Eigen::Matrix3d block = Eigen::Matrix3d::Zero();
            for (int a = 0; a < 2; ++a)
                for (int b = 0; b < 2; ++b)
                    block += inX[1 - a][1 - b](test % width, trial % width) *
                             inY[a][b](test / width, trial / width) * blocks[2 * a + b];
            addBlock(entries, unknown(test), unknown(trial), block);
        }
    }
}

void addSprings(Triplets& entries, const Layout& layout, std::size_t column, const Eigen::MatrixXd& mass) {
    for (int test = 0; test < mass.rows(); ++test)
        for (int trial = 0; trial < mass.cols(); ++trial)
            for (const Face testSide : {Face::Upper, Face::Lower})
                for (const Face trialSide : {Face::Upper, Face::Lower})
                    addBlock(entries,
                             layout.unknown(layout.x.index(column, test), layout.faceIndex(testSide)),
                             layout.unknown(layout.x.index(column, trial), layout.faceIndex(trialSide)),
                             (testSide == trialSide ? 1 : -1) * mass(test, trial) * layout.springStiffness);
}

} // namespace

Eigen::SparseMatrix<double> stiffnessMatrix(const Layout& layout, const Progress& progress) {
    std::vector<Axis::Products> rows;
    rows.reserve(layout.y.mesh().size());
    for (std::size_t row = 0; row < layout.y.mesh().size(); ++row)
        rows.push_back(layout.y.products(row));
    Triplets entries;
    for (std::size_t column = 0; column < layout.x.mesh().size(); ++column) {
        progress(static_cast<double>(column) / static_cast<double>(layout.x.mesh().size()));
        const Axis::Products inX = layout.x.products(column);
        for (std::size_t row = 0; row < rows.size(); ++row)
            if (const Stiffness* c = layout.material(column, row))
                addElement(entries, layout, column, row, *c, inX, rows[row]);
        if (layout.thickness == 0 && layout.x.mesh()[column].from >= 0)
            addSprings(entries, layout, column, inX[0][0]);
    }
    Eigen::SparseMatrix<double> matrix(layout.unknownCount(), layout.unknownCount());
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

Eigen::VectorXd loadVector(const Layout& layout) {
    Eigen::VectorXd forces = Eigen::VectorXd::Zero(layout.unknownCount());
    for (const Face side : {Face::Upper, Face::Lower}) {
        const auto add = [&](std::size_t column, int shape, const Vec3& p) {
            // The upper face's outward normal points down.
            if (const int at = layout.unknown(layout.x.index(column, shape), layout.faceIndex(side)); at >= 0)
                forces.segment<3>(at) += (side == Face::Upper ? -1 : 1) * toEigen(p);
        };
        for (std::size_t column = 0; layout.x.mesh()[column].to <= 0; ++column) {
            const Element& element = layout.x.mesh()[column];
            add(column, 1, layout.stress.concentrated(side, element.to));
            for (const GaussPoint& point : gaussRule()) {
                const Vec3 p = layout.stress.distributed(side, element.at(point.at));
                const Eigen::MatrixX2d shapes = layout.x.shapes(column, element.at(point.at));
                for (int shape = 0; shape <= element.degree; ++shape)
                    add(column, shape, point.weight * element.radius() * shapes(shape, 0) * p);
            }
        }
    }
    return forces;
}

} // namespace bondline::fem
