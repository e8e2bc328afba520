#include "core/solvers/identities/equations.h"

#include "core/elasticity/eigen_views.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace bondline::identities {
namespace {

constexpr std::complex<double> imaginaryUnit{0, 1};

} // namespace

Block::Block(std::vector<int> own, const Mat3& fullK, const ComplexMat3& fullH, const ComplexMat3& fullW)
    : components(std::move(own)), k(toEigen(fullK)(components, components)),
      h(toEigen(fullH)(components, components)), w(toEigen(fullW)(components, components)) {
    // The pencil is filled up to a fixed size, which compiles far sooner, with roots that are zero.
    const Eigen::Index size = k.rows();
    Eigen::Matrix3cd springs = k(0, 0) * Eigen::Matrix3cd::Identity();
    Eigen::Matrix3cd bodies = Eigen::Matrix3cd::Zero();
    springs.topLeftCorner(size, size) = k.cast<std::complex<double>>();
    bodies.topLeftCorner(size, size) = h.conjugate();
    const Eigen::Matrix3cd scaling =
        Eigen::SelfAdjointEigenSolver<Eigen::Matrix3cd>(springs).operatorInverseSqrt();
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3cd> pencil(
        Eigen::Matrix3cd(scaling * bodies * scaling));
    for (Eigen::Index j = 3 - size; j < 3; ++j) {
        const Eigen::Vector3cd mode = scaling * pencil.eigenvectors().col(j);
        roots.push_back(pencil.eigenvalues()[j]);
        residues.emplace_back(Eigen::Matrix3cd(mode * mode.adjoint()).topLeftCorner(size, size));
    }
}

// With R = (|ξ|K + H_ξ)⁻¹ the identity reads t⁺ + |ξ|R⟦u⟧⁻ = −R H_ξ⟨p⟩ − ½R W_ξ⟦p⟧. A factor |ξ| is i sign ξ
// times a derivative, which gives S; or |ξ|/(|ξ| + ξ_j) is 1 − ξ_j/(|ξ| + ξ_j), which gives the function
// itself and T.
Equations::Equations(const Block& block, Formulation form, const CrackSpace& space, const KernelSums& sums,
                     const Convolution& convolution, const FaceStress& stress)
    : block_(block), form_(form), space_(space), sums_(sums), convolution_(convolution),
      jumpDensities_(form.tOnJump ? space.continuous()
                                  : Sparse((space.derivative() * space.continuous()).pruned())),
      localLoad_(Eigen::MatrixXd::Zero(space.size(), block.k.rows())) {
    for (std::size_t j = 0; j < block.roots.size(); ++j)
        onJump_.emplace_back((form.tOnJump ? -block.roots[j] : imaginaryUnit) * block.residues[j]);
    addLoadTerms(block.h.conjugate() / 2, 1, stress);
    addLoadTerms(block.w.conjugate() / 2, -1, stress);
}

/// The terms of `factor` times p⁺ + lowerSign p⁻.
void Equations::addLoadTerms(const Eigen::MatrixXcd& factor, double lowerSign, const FaceStress& stress) {
    Eigen::MatrixXd spread = Eigen::MatrixXd::Zero(space_.size(), block_.k.rows());
    Eigen::MatrixXd forces = spread;
    for (std::size_t e = 0; e < space_.mesh().size(); ++e) {
        const Element& element = space_.mesh()[e];
        for (const auto& [side, sign] : {std::pair{Face::Upper, 1.0}, {Face::Lower, lowerSign}}) {
            Eigen::Index row = space_.start(e);
            for (const Vec3& coefficient : stress.expanded(side, element))
                spread.row(row++) += sign * toEigen(coefficient)(block_.components);
            forces.row(row) += sign * toEigen(stress.concentrated(side, element.to))(block_.components);
        }
    }
    // On a point force the S form is the T form again, term for term.
    Term withT{{}, form_.sOnLoad ? forces : forces + spread};
    for (const Eigen::MatrixXcd& residue : block_.residues)
        withT.coefficients.emplace_back(residue.lazyProduct(factor));
    if (form_.sOnLoad) {
        const Eigen::MatrixXcd share = withT.coefficients[0] / block_.roots[0];
        onLoads_.push_back({{-imaginaryUnit * share}, space_.derivative() * spread});
        localLoad_ += spread * share.real();
    }
    onLoads_.push_back(std::move(withT));
}

/// The inverse transform of Σ_j Z_j/(|ξ| + ξ_j) is −(1/π) Σ_j (Re Z_j T_j + Im Z_j S_j).
Kernel Equations::kernel(const std::vector<Eigen::MatrixXcd>& coefficients, Eigen::Index row,
                         Eigen::Index column) const {
    const auto count = static_cast<Eigen::Index>(sums_.rates().size());
    Kernel sum{Eigen::VectorXd::Zero(count), Eigen::VectorXd::Zero(count)};
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
        const std::complex<double> z = -std::numbers::inv_pi * coefficients[j](row, column);
        for (Eigen::Index m = 0; m < count; ++m) {
            sum.even[m] += z.real() * KernelSums::tWeight(block_.roots[j], sums_.rates()[m]);
            sum.odd[m] += z.imag() * KernelSums::sWeight(block_.roots[j], sums_.rates()[m]);
        }
    }
    return sum;
}

Eigen::MatrixXd Equations::matrix(const Progress& progress) const {
    const Eigen::Index n = space_.continuous().cols();
    const Eigen::Index count = block_.k.rows();
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(n * count, n * count);
    for (Eigen::Index row = 0; row < count; ++row) {
        for (Eigen::Index column = 0; column <= row; ++column) {
            progress(static_cast<double>(row * (row + 1) + 2 * column) /
                     static_cast<double>(count * (count + 1)));
            Eigen::MatrixXd tested = convolution_.tested(kernel(onJump_, row, column), jumpDensities_);
            if (form_.tOnJump)
                tested += space_.mass() * space_.continuous() / block_.k(0, 0);
            system.block(row * n, column * n, n, n) = space_.continuous().transpose() * tested;
        }
    }
    return system;
}

Eigen::VectorXd Equations::rightSide() const {
    Eigen::MatrixXd tested = space_.mass() * localLoad_;
    for (const Term& term : onLoads_)
        for (Eigen::Index row = 0; row < tested.cols(); ++row)
            for (Eigen::Index column = 0; column < tested.cols(); ++column)
                tested.col(row) += convolution_.tested(kernel(term.coefficients, row, column),
                                                       term.densities.col(column).sparseView());
    return Eigen::MatrixXd(-space_.continuous().transpose() * tested).reshaped();
}

Eigen::MatrixXd Equations::traction(const Eigen::VectorXd& unknowns) const {
    const Eigen::Index count = block_.k.rows();
    std::vector<Term> terms = onLoads_;
    terms.push_back({onJump_, jumpDensities_ * unknowns.reshaped(jumpDensities_.cols(), count)});
    Eigen::MatrixXd coefficients =
        Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(sums_.rates().size()), count);
    for (const Term& term : terms)
        for (Eigen::Index row = 0; row < count; ++row)
            for (Eigen::Index column = 0; column < count; ++column)
                coefficients.col(row) -=
                    convolution_.ahead(kernel(term.coefficients, row, column), term.densities.col(column));
    return coefficients;
}

} // namespace bondline::identities
