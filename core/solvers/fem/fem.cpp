#include "core/solvers/fem/fem.h"

#include "core/elasticity/eigen_views.h"
#include "core/solvers/fem/assembly.h"

#include <Eigen/SparseCholesky>

namespace bondline::fem {
namespace {

class MeshSolution final : public FemSolution {
public:
    MeshSolution(Layout layout, Eigen::VectorXd values)
        : layout_(std::move(layout)), values_(std::move(values)) {}

    [[nodiscard]] double bodySize() const override { return layout_.bodySize; }

    [[nodiscard]] LineValue at(double x) const override {
        Eigen::Vector3d jump = Eigen::Vector3d::Zero();
        const std::size_t column = elementAt(layout_.x.mesh(), x);
        const Eigen::MatrixX2d shapes = layout_.x.shapes(column, x);
        for (int shape = 0; shape < shapes.rows() && std::abs(x) < bodySize(); ++shape) {
            const int index = layout_.x.index(column, shape);
            jump += shapes(shape, 0) * (valueOf(index, layout_.faceIndex(Face::Upper)) -
                                        valueOf(index, layout_.faceIndex(Face::Lower)));
        }
        return {toVec3(jump), x < 0 ? layout_.stress.mean(x) : toVec3(layout_.springStiffness * jump)};
    }

    [[nodiscard]] Interior interior(double x, double y) const override {
        const std::size_t column = elementAt(layout_.x.mesh(), x);
        const std::size_t row = elementAt(layout_.y.mesh(), y);
        const Stiffness* c = layout_.material(column, row);
        if (c == nullptr || std::max(std::abs(x), std::abs(y)) > bodySize())
            return {};
        const Eigen::MatrixX2d inX = layout_.x.shapes(column, x);
        const Eigen::MatrixX2d inY = layout_.y.shapes(row, y);
        Eigen::Vector3d displacement = Eigen::Vector3d::Zero();
        Eigen::Matrix<double, 5, 1> strain = Eigen::Matrix<double, 5, 1>::Zero();
        for (int i = 0; i < inX.rows(); ++i) {
            for (int j = 0; j < inY.rows(); ++j) {
                const Eigen::Vector3d value = valueOf(layout_.x.index(column, i), layout_.y.index(row, j));
                displacement += inX(i, 0) * inY(j, 0) * value;
                for (int k = 0; k < 3; ++k) {
                    strain[strainIndex(k, 0)] += inX(i, 1) * inY(j, 0) * value[k];
                    strain[strainIndex(k, 1)] += inX(i, 0) * inY(j, 1) * value[k];
                }
            }
        }
        Interior result{toVec3(displacement), {}};
        Eigen::Map<Eigen::Matrix<double, 5, 1>>(result.stress.data()) = *c * strain;
        return result;
    }

private:
    [[nodiscard]] Eigen::Vector3d valueOf(int alongX, int alongY) const {
        const int at = layout_.unknown(alongX, alongY);
        return at < 0 ? Eigen::Vector3d::Zero() : Eigen::Vector3d(values_.segment<3>(at));
    }

    Layout layout_;
    Eigen::VectorXd values_;
};

} // namespace

std::shared_ptr<const FemSolution> solve(const Case& input, const FemModel& model, const Progress& progress) {
    Layout layout(input, model);
    const Eigen::SparseMatrix<double> stiffness = stiffnessMatrix(layout, partOf(progress, 0, 0.15));
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
    factors.analyzePattern(stiffness);
    progress(0.25);
    factors.factorize(stiffness);
    progress(0.95);
    if (factors.info() != Eigen::Success)
        throw NotApplicable(
            "rounding has spoilt its stiffness matrix, as the sizes in the mesh lie too far apart");
    Eigen::VectorXd values = factors.solve(loadVector(layout));
    return std::make_shared<MeshSolution>(std::move(layout), std::move(values));
}

} // namespace bondline::fem
