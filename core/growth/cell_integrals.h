#pragma once

#include "core/growth/cells.h"
#include "core/solvers/layered/kernels.h"

namespace bondline::growth {

/// Galerkin's integrals of the bodies' kernels, between the parabolas that are 1 at one point of a cell.
class CellIntegrals {
public:
    /// A row for each point.
    using Values = Eigen::Matrix<double, Eigen::Dynamic, 3>;

    /// It refers to both.
    CellIntegrals(const Cells& cells, const std::vector<Complex>& rates);

    /// The response to a stress, tested at each point.
    [[nodiscard]] Values tested(const layered::Influence& influence, const Values& stress) const;
    /// The same as a matrix over these components of each point in turn. The influence must be reciprocal.
    [[nodiscard]] Eigen::MatrixXd matrix(const layered::Influence& influence,
                                         const std::vector<int>& components) const;

private:
    using Polynomial = std::array<Eigen::Matrix3d, layered::highestPole>;
    /// How a stress acts on the places to one side of it, at a distance u: Σ waves · exp(−rate u) + Σ powers
    /// · uᵏ.
    struct OneSide {
        const std::vector<Eigen::Matrix3cd>& waves;
        Polynomial powers;
    };

    static OneSide sideOf(const layered::Influence& influence, bool rightward);
    /// Entry (a, b) is for a test at the a-th point along the way, and a stress at the b-th.
    [[nodiscard]] std::array<std::array<Eigen::Matrix3d, 3>, 3> within(std::size_t cell,
                                                                       const OneSide& side) const;
    [[nodiscard]] Eigen::Matrix3d beam(const OneSide& side, std::size_t test, std::size_t source) const;
    void addSide(Values& sum, const layered::Influence& influence, const Values& stress,
                 bool rightward) const;
    void addWaves(Eigen::MatrixXd& lower, const OneSide& side, const std::vector<int>& components) const;

    const Cells& cells_;
    const std::vector<Complex>& rates_;
    std::vector<double> places_;
    std::vector<double> weights_;
    /// For each cell, a row for each rate.
    std::vector<Eigen::Matrix<Complex, Eigen::Dynamic, 6>> moments_;
    std::vector<Eigen::Matrix<Complex, Eigen::Dynamic, 3>> leaving_; ///< From each point, at the right edge.
    std::vector<Eigen::VectorXcd> fading_;
};

} // namespace bondline::growth
