#include "core/growth/cell_integrals.h"

#include "core/numerics/legendre.h"

namespace bondline::growth {
namespace {

constexpr int perCell = Cells::pointsPerCell;
constexpr int momentCount = 2 * perCell;
/// A wave that has fallen by the exponential of this no longer counts.
constexpr double fadedDecays = 22;

/// What is the same for every cell, on −1 … 1.
struct UnitCell {
    UnitCell() {
        const Cells unit{{-1, 1}};
        for (int a = 0; a < perCell; ++a)
            for (int k = 0; k < perCell; ++k)
                legendre(k, a) = unit.weight(a) * (k + 0.5) * legendreValues(k, unit.place(a))[k];
        for (int n = 0; n < momentCount; ++n) {
            overlaps[n] = legendre.transpose() *
                          layered::selfIntegrals(perCell - 1, Eigen::VectorXd::Unit(momentCount, n)) *
                          legendre;
            for (const GaussPoint& point : gaussRule(momentCount))
                for (int k = 0; k < layered::highestPole; ++k)
                    powerMoments(n, k) +=
                        point.weight * legendreValues(n, point.at)[n] * std::pow(1 - point.at, k);
        }
    }

    Eigen::Matrix3d legendre; ///< The coefficients of each point's parabola.
    std::array<Eigen::Matrix3d, momentCount> overlaps;
    Eigen::Matrix<double, momentCount, layered::highestPole> powerMoments = decltype(powerMoments)::Zero();
};

const UnitCell& unitCell() {
    static const UnitCell unit;
    return unit;
}

/// The real and imaginary parts in turn.
Eigen::Map<const Eigen::VectorXd> asReals(const Complex* first, Eigen::Index count) {
    return {reinterpret_cast<const double*>(first), 2 * count};
}

} // namespace

CellIntegrals::CellIntegrals(const Cells& cells, const std::vector<Complex>& rates)
    : cells_(cells), rates_(rates) {
    for (std::size_t i = 0; i < cells.pointCount(); ++i) {
        places_.push_back(cells.place(i));
        weights_.push_back(cells.weight(i));
    }
    const Eigen::Index count = std::ssize(rates);
    std::array<Complex, momentCount> moments;
    for (std::size_t cell = 0; cell < cells.count(); ++cell) {
        const double radius = cells.radius(cell);
        moments_.emplace_back(count, momentCount);
        fading_.emplace_back(count);
        for (Eigen::Index m = 0; m < count; ++m) {
            layered::exponentialMoments(rates[m] * radius, moments);
            moments_.back().row(m) = Eigen::Map<Eigen::RowVectorXcd>(moments.data(), momentCount);
            fading_.back()[m] = layered::faded(rates[m], 2 * radius);
        }
        leaving_.emplace_back(moments_.back().leftCols<perCell>().lazyProduct(radius * unitCell().legendre));
    }
}

// Half of the beam's polynomial goes each way. For balanced loads, that differs from any other split by a
// rigid motion.
CellIntegrals::OneSide CellIntegrals::sideOf(const layered::Influence& influence, bool rightward) {
    OneSide side{rightward ? influence.fromLeft : influence.fromRight, influence.ofIntegrals};
    double factor = rightward ? 0.5 : -0.5;
    for (std::size_t k = 0; k < side.powers.size(); ++k) {
        side.powers[k] *= factor;
        factor /= (rightward ? 1 : -1) * static_cast<double>(k + 1);
    }
    return side;
}

std::array<std::array<Eigen::Matrix3d, 3>, 3> CellIntegrals::within(std::size_t cell,
                                                                    const OneSide& side) const {
    const double radius = cells_.radius(cell);
    std::array<std::array<Eigen::Matrix3d, 3>, 3> integrals;
    for (auto& row : integrals)
        row.fill(Eigen::Matrix3d::Zero());
    for (int n = 0; n < momentCount; ++n) {
        Eigen::Matrix3d moment = Eigen::Matrix3d::Zero();
        for (int k = layered::highestPole - 1; k >= 0; --k)
            moment = radius * moment + unitCell().powerMoments(n, k) * side.powers[k];
        for (Eigen::Index m = 0; m < std::ssize(rates_); ++m)
            moment += moments_[cell](m, n).real() * side.waves[m].real() -
                      moments_[cell](m, n).imag() * side.waves[m].imag();
        for (int a = 0; a < perCell; ++a)
            for (int b = 0; b < perCell; ++b)
                integrals[a][b] += radius * radius * unitCell().overlaps[n](a, b) * moment;
    }
    return integrals;
}

// Three Gauss points are exact for a parabola times a cubic.
Eigen::Matrix3d CellIntegrals::beam(const OneSide& side, std::size_t test, std::size_t source) const {
    const double u = std::abs(places_[test] - places_[source]);
    return weights_[test] * weights_[source] *
           (side.powers[0] + u * (side.powers[1] + u * (side.powers[2] + u * side.powers[3])));
}

void CellIntegrals::addSide(Values& sum, const layered::Influence& influence, const Values& stress,
                            bool rightward) const {
    const OneSide side = sideOf(influence, rightward);
    const auto pointAt = [&](std::size_t step) { return rightward ? step : places_.size() - 1 - step; };
    Eigen::Matrix<Complex, Eigen::Dynamic, 3> waves = decltype(waves)::Zero(std::ssize(rates_), 3);
    std::vector<std::size_t> loaded;
    for (std::size_t first = 0; first < places_.size(); first += perCell) {
        const std::size_t cell = pointAt(first) / perCell;
        Eigen::Matrix3d own;
        for (int a = 0; a < perCell; ++a) {
            const std::size_t point = pointAt(first + a);
            own.row(a) = stress.row(point);
            if (!loaded.empty())
                sum.row(point) += leaving_[cell].col(perCell - 1 - a).transpose().lazyProduct(waves).real();
            for (const std::size_t source : loaded)
                sum.row(point) += stress.row(source) * beam(side, point, source).transpose();
        }
        if (!loaded.empty())
            waves = (fading_[cell].asDiagonal() * waves).unaryExpr([](Complex wave) {
                return squaredSize(wave) < 1e-250 ? Complex{} : wave;
            });
        if (own.isZero(0))
            continue;
        const auto integrals = within(cell, side);
        for (int a = 0; a < perCell; ++a) {
            loaded.push_back(pointAt(first + a));
            for (int b = 0; b < perCell; ++b)
                sum.row(loaded.back()) += own.row(b) * integrals[a][b].transpose();
        }
        for (Eigen::Index m = 0; m < waves.rows(); ++m)
            waves.row(m) += leaving_[cell].row(m) * own * side.waves[m].transpose();
    }
}

CellIntegrals::Values CellIntegrals::tested(const layered::Influence& influence, const Values& stress) const {
    Values sum = Values::Zero(stress.rows(), 3);
    addSide(sum, influence, stress, true);
    addSide(sum, influence, stress, false);
    return sum;
}

void CellIntegrals::addWaves(Eigen::MatrixXd& lower, const OneSide& side,
                             const std::vector<int>& components) const {
    const Eigen::Index size = std::ssize(components);
    const Eigen::Index count = std::ssize(rates_);
    Eigen::MatrixXcd weights(count, size * size);
    for (Eigen::Index m = 0; m < count; ++m)
        weights.row(m) = side.waves[m](components, components).reshaped().transpose();
    Eigen::MatrixXcd arriving(count, places_.size());
    std::vector<Eigen::Index> alive(places_.size(), count);
    Eigen::VectorXcd test(count);
    for (std::size_t cell = 0; cell < cells_.count(); ++cell) {
        const auto first = static_cast<Eigen::Index>(perCell * cell);
        for (Eigen::Index entry = 0; entry < weights.cols(); ++entry) {
            for (int a = 0; a < perCell && !weights.col(entry).isZero(0); ++a) {
                test = leaving_[cell].col(perCell - 1 - a).cwiseProduct(weights.col(entry)).conjugate();
                for (Eigen::Index j = 0; j < first; ++j)
                    lower((first + a) * size + entry % size, j * size + entry / size) +=
                        asReals(test.data(), alive[j]).dot(asReals(arriving.col(j).data(), alive[j]));
            }
        }
        for (Eigen::Index j = 0; j < first; ++j) {
            const double gap = cells_.edges[cell + 1] - cells_.edges[j / perCell + 1];
            while (alive[j] > 0 && rates_[alive[j] - 1].real() * gap > fadedDecays)
                --alive[j];
            arriving.col(j).head(alive[j]).array() *= fading_[cell].head(alive[j]).array();
        }
        arriving.middleCols<perCell>(first) = leaving_[cell];
    }
}

Eigen::MatrixXd CellIntegrals::matrix(const layered::Influence& influence,
                                      const std::vector<int>& components) const {
    const OneSide side = sideOf(influence, true);
    const Eigen::Index size = std::ssize(components);
    Eigen::MatrixXd lower = Eigen::MatrixXd::Zero(size * std::ssize(places_), size * std::ssize(places_));
    const auto put = [&](std::size_t test, std::size_t source, const Eigen::Matrix3d& block) {
        for (Eigen::Index i = 0; i < size; ++i)
            for (Eigen::Index j = 0; j < size; ++j)
                lower(test * size + i, source * size + j) = block(components[i], components[j]);
    };
    for (std::size_t first = 0; first < places_.size(); first += perCell) {
        const auto integrals = within(first / perCell, side);
        for (std::size_t source = 0; source < first + perCell; ++source)
            for (std::size_t a = 0; a < perCell; ++a)
                put(first + a, source,
                    source < first ? beam(side, first + a, source) : integrals[a][source - first]);
    }
    addWaves(lower, side, components);
    return lower + lower.transpose();
}

} // namespace bondline::growth
