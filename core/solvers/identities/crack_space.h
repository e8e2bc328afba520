#pragma once

#include "core/numerics/line_mesh.h"

#include <Eigen/SparseCore>

namespace bondline::identities {

using Sparse = Eigen::SparseMatrix<double>;

/// Functions on the crack. A *density* is a vector that holds, element by element, the Legendre coefficients
/// and then the weight of a delta function at the element's right end.
class CrackSpace {
public:
    explicit CrackSpace(LineMesh mesh);

    [[nodiscard]] const LineMesh& mesh() const { return mesh_; }
    [[nodiscard]] Eigen::Index size() const { return starts_.back(); }
    [[nodiscard]] Eigen::Index start(std::size_t element) const { return starts_[element]; }

    /// The continuous functions that vanish at the far end, as densities, ordered along the crack.
    [[nodiscard]] const Sparse& continuous() const { return continuous_; }
    /// Differentiates a density without deltas. Each step becomes a delta, as does the drop to zero at the
    /// tip: that one is the paper's term in ⟦u⟧(0⁻).
    [[nodiscard]] const Sparse& derivative() const { return derivative_; }
    /// Tests a density without deltas against each Legendre polynomial.
    [[nodiscard]] const Sparse& mass() const { return mass_; }

    [[nodiscard]] double value(const Eigen::Ref<const Eigen::VectorXd>& density, double x) const;

private:
    void buildContinuous();
    void buildDerivativeAndMass();

    LineMesh mesh_;
    std::vector<Eigen::Index> starts_;
    Sparse continuous_;
    Sparse derivative_;
    Sparse mass_;
};

} // namespace bondline::identities
