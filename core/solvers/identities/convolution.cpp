#include "core/solvers/identities/convolution.h"

#include "core/numerics/legendre.h"

namespace bondline::identities {
namespace {

constexpr int basisSize = Convolution::highestDegree + 1;

/// ∫ P_k(t) exp(−λ(1 − t)) dt for k below `count`: scaled spherical Bessel functions of the first kind.
Eigen::VectorXd laplaceMoments(int count, double lambda) {
    Eigen::VectorXd m(count);
    m[0] = -std::expm1(-2 * lambda) / lambda;
    // The upward recurrence is stable only for large arguments; otherwise the ratios come from above.
    if (lambda > count * count) {
        m[1] = m[0] * (1 - 1 / lambda) + 2 * std::exp(-2 * lambda) / lambda;
        for (int k = 1; k + 1 < count; ++k)
            m[k + 1] = m[k - 1] - (2 * k + 1) / lambda * m[k];
        return m;
    }
    double ratio = 0;
    for (int k = count + 8 + static_cast<int>(7 * std::sqrt(lambda)); k > 0; --k) {
        ratio = lambda / (2 * k + 1 + lambda * ratio);
        if (k < count)
            m[k] = ratio;
    }
    for (int k = 1; k < count; ++k)
        m[k] = m[k - 1] > 1e-100 ? m[k] * m[k - 1] : 0;
    return m;
}

/// ∫∫ P_k(t) P_l(s) f(t − s) over s < t is ∫ C_kl(r) f(r) dr, where C_kl is a polynomial of degree k + l + 1.
/// Entry n of this list holds the coefficients of P_n(1 − r) in all the C_kl.
const std::vector<Eigen::MatrixXd>& correlations() {
    static const std::vector<Eigen::MatrixXd> all = [] {
        using Vector = Eigen::Map<const Eigen::VectorXd>;
        std::vector<Eigen::MatrixXd> table(2 * basisSize, Eigen::MatrixXd::Zero(basisSize, basisSize));
        for (const GaussPoint& outer : gaussRule()) {
            const double gap = 1 - outer.at;
            const double radius = 1 - gap / 2;
            Eigen::MatrixXd c = Eigen::MatrixXd::Zero(basisSize, basisSize);
            for (const GaussPoint& inner : gaussRule()) {
                const double s = radius * (inner.at + 1) - 1;
                c += radius * inner.weight *
                     Vector(legendreValues(basisSize - 1, s + gap).data(), basisSize) *
                     Vector(legendreValues(basisSize - 1, s).data(), basisSize).transpose();
            }
            const std::vector<double> basis = legendreValues(2 * basisSize - 1, outer.at);
            for (int n = 0; n < 2 * basisSize; ++n)
                table[n] += (n + 0.5) * outer.weight * basis[n] * c;
        }
        return table;
    }();
    return all;
}

} // namespace

Convolution::Convolution(const CrackSpace& space, const std::vector<double>& rates) : space_(space) {
    const auto count = static_cast<Eigen::Index>(rates.size());
    for (const Element& element : space.mesh()) {
        const int orders = 2 * element.degree + 2;
        Moments own{Eigen::MatrixXd(count, orders), {}, Eigen::VectorXd(count)};
        for (Eigen::Index m = 0; m < count; ++m) {
            const double lambda = rates[m] * element.radius();
            own.toRight.row(m) = element.radius() * laplaceMoments(orders, lambda);
            own.across[m] = lambda > 25 ? 0 : std::exp(-2 * lambda);
        }
        own.toLeft = own.toRight.leftCols(element.degree + 1);
        for (int k = 1; k <= element.degree; k += 2)
            own.toLeft.col(k) *= -1;
        moments_.push_back(std::move(own));
    }
}

Eigen::MatrixXd Convolution::tested(const Kernel& kernel, const Sparse& densities) const {
    Eigen::MatrixXd out = Eigen::MatrixXd::Zero(space_.size(), densities.cols());
    const Rows rows = densities;
    sweep(true, kernel.even + kernel.odd, rows, out);
    sweep(false, kernel.even - kernel.odd, rows, out);
    return out;
}

// Carries each density's exponential moments along the crack, testing what has been passed on the way.
void Convolution::sweep(bool rightward, const Eigen::VectorXd& weights, const Rows& densities,
                        Eigen::MatrixXd& out) const {
    const LineMesh& mesh = space_.mesh();
    Eigen::MatrixXd carried = Eigen::MatrixXd::Zero(weights.size(), densities.cols());
    // Only these columns have been reached so far.
    Eigen::Index first = densities.cols();
    Eigen::Index end = 0;
    const auto add = [&](Eigen::Index row, const auto& moment) {
        for (Rows::InnerIterator entry(densities, row); entry; ++entry) {
            carried.col(entry.col()) += entry.value() * moment;
            first = std::min(first, entry.col());
            end = std::max(end, entry.col() + 1);
        }
    };
    const Eigen::VectorXd ones = Eigen::VectorXd::Ones(weights.size());
    for (std::size_t step = 0; step < mesh.size(); ++step) {
        const std::size_t e = rightward ? step : mesh.size() - 1 - step;
        const Moments& own = moments_[e];
        const Eigen::Index start = space_.start(e);
        const int count = mesh[e].degree + 1;
        if (!rightward)
            add(start + count, ones);
        if (first < end) {
            const Eigen::MatrixXd entering =
                weights.asDiagonal() * (rightward ? own.toLeft : own.toRight).leftCols(count);
            out.block(start, first, count, end - first).noalias() +=
                entering.transpose() * carried.middleCols(first, end - first);
            carried.middleCols(first, end - first).array().colwise() *= own.across.array();
        }
        const Eigen::MatrixXd self = selfTerm(e, weights);
        for (int k = 0; k < count; ++k) {
            for (Rows::InnerIterator entry(densities, start + k); entry; ++entry)
                out.col(entry.col()).segment(start, count) +=
                    entry.value() * (rightward ? Eigen::VectorXd(self.col(k)) : Eigen::VectorXd(self.row(k)));
            add(start + k, (rightward ? own.toRight : own.toLeft).col(k));
        }
        if (rightward)
            add(start + count, ones);
    }
}

Eigen::MatrixXd Convolution::selfTerm(std::size_t element, const Eigen::VectorXd& weights) const {
    const int count = space_.mesh()[element].degree + 1;
    const Eigen::VectorXd kernelMoments =
        space_.mesh()[element].radius() * moments_[element].toRight.transpose() * weights;
    Eigen::MatrixXd self = Eigen::MatrixXd::Zero(count, count);
    for (int n = 0; n < 2 * count; ++n)
        self += kernelMoments[n] * correlations()[n].topLeftCorner(count, count);
    return self;
}

Eigen::VectorXd Convolution::ahead(const Kernel& kernel, const Eigen::VectorXd& density) const {
    Eigen::VectorXd carried = Eigen::VectorXd::Zero(kernel.even.size());
    for (std::size_t e = 0; e < moments_.size(); ++e) {
        const int count = space_.mesh()[e].degree + 1;
        carried = carried.cwiseProduct(moments_[e].across) +
                  moments_[e].toRight.leftCols(count) * density.segment(space_.start(e), count);
        carried.array() += density[space_.start(e) + count];
    }
    return carried.cwiseProduct(kernel.even + kernel.odd);
}

} // namespace bondline::identities
