#include "core/solvers/fem/axis.h"

#include "core/numerics/legendre.h"

namespace bondline::fem {
namespace {

Eigen::MatrixX2d localShapes(const Element& element, double t) {
    const std::vector<double> p = legendreValues(element.degree, t);
    Eigen::MatrixX2d shapes(element.degree + 1, 2);
    shapes.topRows<2>() << (1 - t) / 2, -0.5, (1 + t) / 2, 0.5;
    for (int k = 2; k <= element.degree; ++k)
        shapes.row(k) << (p[k] - p[k - 2]) / (2 * k - 1), p[k - 1];
    shapes.col(1) /= element.radius();
    return shapes;
}

} // namespace

Axis::Axis(LineMesh mesh, bool cut) : mesh_(std::move(mesh)) {
    for (const Element& element : mesh_) {
        size_ += cut && element.from == 0 ? 1 : 0;
        starts_.push_back(size_);
        size_ += element.degree;
    }
    ++size_;
}

int Axis::index(std::size_t element, int shape) const {
    if (shape < 2)
        return starts_[element] + shape * mesh_[element].degree;
    return starts_[element] + shape - 1;
}

Eigen::MatrixX2d Axis::shapes(std::size_t element, double x) const {
    return localShapes(mesh_[element], mesh_[element].local(x));
}

Axis::Products Axis::products(std::size_t element) const {
    const Element& own = mesh_[element];
    Products all;
    for (int a = 0; a < 2; ++a) {
        for (int b = 0; b < 2; ++b) {
            Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(own.degree + 1, own.degree + 1);
            for (const GaussPoint& point : gaussRule()) {
                const Eigen::MatrixX2d at = localShapes(own, point.at);
                sum += point.weight * own.radius() * at.col(a) * at.col(b).transpose();
            }
            // Most entries vanish by orthogonality, and the matrix stays sparse if they do so exactly.
            all[a][b] = (sum.array().abs() < 1e-13 * sum.cwiseAbs().maxCoeff()).select(0.0, sum);
        }
    }
    return all;
}

} // namespace bondline::fem
