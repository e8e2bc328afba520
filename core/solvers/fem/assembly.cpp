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

/// One matrix for each component, with a row for each shape along x and a column for each along y.
using ElementValues = std::array<Eigen::MatrixXd, 3>;

ElementValues elementForces(const ElementValues& own, const Stiffness& c, const Axis::Products& inX,
                            const Axis::Products& inY) {
    ElementValues forces;
    forces.fill(Eigen::MatrixXd::Zero(own[0].rows(), own[0].cols()));
    for (int a = 0; a < 2; ++a) {
        for (int b = 0; b < 2; ++b) {
            const Eigen::Matrix3d block = directionBlock(c, a, b);
            for (int j = 0; j < 3; ++j) {
                const Eigen::MatrixXd strained = inX[1 - a][1 - b] * own[j] * inY[a][b].transpose();
                for (int i = 0; i < 3; ++i)
                    forces[i] += block(i, j) * strained;
            }
        }
    }
    return forces;
}

/// Calls `visit` with the two shapes and the first unknown of each shape function of the element that is not
/// held.
template <class Visit>
void forEachUnknown(const Layout& layout, std::size_t column, std::size_t row, Visit visit) {
    for (int i = 0; i <= layout.x.mesh()[column].degree; ++i)
        for (int j = 0; j <= layout.y.mesh()[row].degree; ++j)
            if (const int at = layout.unknown(layout.x.index(column, i), layout.y.index(row, j)); at >= 0)
                visit(i, j, at);
}

std::vector<Axis::Products> rowProducts(const Layout& layout) {
    std::vector<Axis::Products> rows;
    rows.reserve(layout.y.mesh().size());
    for (std::size_t row = 0; row < layout.y.mesh().size(); ++row)
        rows.push_back(layout.y.products(row));
    return rows;
}

} // namespace

Eigen::VectorXd internalForces(const Layout& layout, const Eigen::VectorXd& values) {
    const std::vector<Axis::Products> rows = rowProducts(layout);
    Eigen::VectorXd forces = Eigen::VectorXd::Zero(values.size());
    Triplets springs;
    for (std::size_t column = 0; column < layout.x.mesh().size(); ++column) {
        const Axis::Products inX = layout.x.products(column);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const Stiffness* c = layout.material(column, row);
            if (c == nullptr)
                continue;
            ElementValues own;
            own.fill(Eigen::MatrixXd::Zero(inX[0][0].rows(), rows[row][0][0].rows()));
            forEachUnknown(layout, column, row, [&](int i, int j, int at) {
                std::tie(own[0](i, j), own[1](i, j), own[2](i, j)) =
                    std::tuple(values[at], values[at + 1], values[at + 2]);
            });
            const ElementValues found = elementForces(own, *c, inX, rows[row]);
            forEachUnknown(layout, column, row, [&](int i, int j, int at) {
                forces.segment<3>(at) += Eigen::Vector3d(found[0](i, j), found[1](i, j), found[2](i, j));
            });
        }
        if (layout.thickness == 0 && layout.x.mesh()[column].from >= 0)
            addSprings(springs, layout, column, inX[0][0]);
    }
    for (const Eigen::Triplet<double>& entry : springs) {
        forces[entry.row()] += entry.value() * values[entry.col()];
        forces[entry.col()] += entry.row() == entry.col() ? 0 : entry.value() * values[entry.row()];
    }
    return forces;
}

Eigen::SparseMatrix<double> stiffnessMatrix(const Layout& layout, const Progress& progress) {
    const std::vector<Axis::Products> rows = rowProducts(layout);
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

Eigen::VectorXd loadVector(const Layout& layout, const FaceStress& stress) {
    Eigen::VectorXd forces = Eigen::VectorXd::Zero(layout.unknownCount());
    for (const Face side : {Face::Upper, Face::Lower, Face::Top, Face::Bottom}) {
        const auto add = [&](std::size_t column, int shape, const Vec3& p) {
            if (const int at = layout.unknown(layout.x.index(column, shape), layout.faceIndex(side)); at >= 0)
                forces.segment<3>(at) += outwardSign(side) * toEigen(p);
        };
        for (std::size_t column = 0;
             column < layout.x.mesh().size() && layout.x.mesh()[column].from <= stress.extent().to;
             ++column) {
            const Element& element = layout.x.mesh()[column];
            add(column, 1, stress.concentrated(side, element.to));
            for (const GaussPoint& point : gaussRule()) {
                const Vec3 p = stress.distributed(side, element.at(point.at));
                const Eigen::MatrixX2d shapes = layout.x.shapes(column, element.at(point.at));
                for (int shape = 0; shape <= element.degree; ++shape)
                    add(column, shape, point.weight * element.radius() * shapes(shape, 0) * p);
            }
        }
    }
    return forces;
}

} // namespace bondline::fem
