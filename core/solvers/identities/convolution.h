#pragma once

#include "core/solvers/identities/crack_space.h"

#include <Eigen/Core>

namespace bondline::identities {

/// Σ_m (even_m + odd_m sign x) exp(−τ_m |x|)
struct Kernel {
    Eigen::VectorXd even;
    Eigen::VectorXd odd;
};

/// Convolutions over the crack with sums of exponentials. Every integral is exact.
class Convolution {
public:
    static constexpr int highestDegree = 11;

    Convolution(const CrackSpace& space, const std::vector<double>& rates);

    /// Row i of column j is kernel ∗ (density j), tested with Legendre polynomial i. The rows of deltas are
    /// zero.
    [[nodiscard]] Eigen::MatrixXd tested(const Kernel& kernel, const Sparse& densities) const;

    /// Ahead of the tip, kernel ∗ density is Σ_m result_m exp(−τ_m x).
    [[nodiscard]] Eigen::VectorXd ahead(const Kernel& kernel, const Eigen::VectorXd& density) const;

private:
    struct Moments {
        /// Row m, column k: ∫ P_k exp(−τ_m d) dy, with d the distance from the right end or from the left.
        Eigen::MatrixXd toRight;
        Eigen::MatrixXd toLeft;
        Eigen::VectorXd across; ///< exp(−τ_m · width)
    };

    using Rows = Eigen::SparseMatrix<double, Eigen::RowMajor>;
    void sweep(bool rightward, const Eigen::VectorXd& weights, const Rows& densities,
               Eigen::MatrixXd& out) const;
    [[nodiscard]] Eigen::MatrixXd selfTerm(std::size_t element, const Eigen::VectorXd& weights) const;

    const CrackSpace& space_;
    std::vector<Moments> moments_;
};

} // namespace bondline::identities
