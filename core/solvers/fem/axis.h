#pragma once

#include "core/numerics/line_mesh.h"

#include <Eigen/Core>

namespace bondline::fem {

/// One direction of the tensor-product mesh, with hierarchical shape functions: the two hats of an element,
/// then its integrated Legendre polynomials.
class Axis {
public:
    /// With `cut`, the functions are discontinuous at 0.
    Axis(LineMesh mesh, bool cut);

    [[nodiscard]] const LineMesh& mesh() const { return mesh_; }
    [[nodiscard]] int size() const { return size_; }
    /// The index of a shape function of an element. The first and last indices are at the two ends of the
    /// axis.
    [[nodiscard]] int index(std::size_t element, int shape) const;

    /// Column 0 holds the shape functions at x, and column 1 their slopes.
    [[nodiscard]] Eigen::MatrixX2d shapes(std::size_t element, double x) const;
    /// products[a][b](i, j) = ∫ of shape i, differentiated a times, times shape j, differentiated b times.
    using Products = std::array<std::array<Eigen::MatrixXd, 2>, 2>;
    [[nodiscard]] Products products(std::size_t element) const;

private:
    LineMesh mesh_;
    std::vector<int> starts_;
    int size_ = 0;
};

} // namespace bondline::fem
