#include "core/solvers/layered/weak_form.h"

namespace bondline::layered {
namespace {

/// The factors on the products of the value, the force and the moment of a test with those of a stress.
struct BeamFactors {
    explicit BeamFactors(const Influence& influence)
        : valueForce(influence.ofIntegrals[0]), forceForce(-influence.ofIntegrals[1]),
          forceMoment(-influence.ofIntegrals[2]), momentForce(influence.ofIntegrals[2]),
          momentMoment(influence.ofIntegrals[3]) {
        forceMoment.row(1).setZero();
        momentForce.col(1).setZero();
    }

    /// Calls `add` with each factor, and with the integral over the element that it multiplies.
    template <class Add>
    void forEach(const Space::Section& section, Add add) const {
        const Eigen::MatrixXd force = section.mass.asDiagonal() * section.force;
        const Eigen::MatrixXd moment = section.mass.asDiagonal() * section.moment;
        const auto term = [&](const Eigen::Matrix3d& factor, const Eigen::MatrixXd& test,
                              const Eigen::MatrixXd& stress) {
            if (!factor.isZero(0))
                add(factor, Eigen::MatrixXd(test.transpose() * stress));
        };
        term(valueForce, section.value, force);
        term(forceForce, section.force, force);
        term(forceMoment, section.force, moment);
        term(momentForce, section.moment, force);
        term(momentMoment, section.moment, moment);
    }

    Eigen::Matrix3d valueForce;
    Eigen::Matrix3d forceForce;
    Eigen::Matrix3d forceMoment;
    Eigen::Matrix3d momentForce;
    Eigen::Matrix3d momentMoment;
};

/// P_k(−t) = ±P_k(t)
double parity(Eigen::Index k) {
    return k % 2 == 0 ? 1 : -1;
}

/// Within one element, for a test to the right of the stress. `weights` has one entry of the kernel for each
/// rate.
Eigen::MatrixXd ownIntegrals(const Space& space, std::size_t e, const Eigen::VectorXcd& weights) {
    return space.mesh()[e].radius() *
           selfIntegrals(space.mesh()[e].degree, (space.moments(e) * weights).real());
}

Eigen::VectorXcd entryOf(const std::vector<Eigen::Matrix3cd>& weights, const Eigen::Vector3d& test,
                         const Eigen::Vector3d& stress) {
    Eigen::VectorXcd entry(std::ssize(weights));
    for (Eigen::Index m = 0; m < entry.size(); ++m)
        entry[m] = test.cast<Complex>().dot(weights[m] * stress);
    return entry;
}

/// Adds the waves that run one way: from the left with `rightward`, and otherwise from the right.
void addPassing(Space::Coordinates& tested, const Space& space, const std::vector<Eigen::Matrix3cd>& weights,
                const Space::Coordinates& stress, Waves waves, bool rightward) {
    const std::size_t count = space.mesh().size();
    waves.resize(weights.size(), Eigen::Vector3cd::Zero());
    Eigen::MatrixXcd entries(std::ssize(weights), 9);
    for (Eigen::Index m = 0; m < entries.rows(); ++m)
        entries.row(m) = weights[m].reshaped();
    for (std::size_t step = 0; step < count; ++step) {
        const std::size_t e = rightward ? step : count - 1 - step;
        const Eigen::MatrixXcd& moments = space.moments(e);
        const int size = space.mesh()[e].degree + 1;
        // Seen from the other side, a leftward wave is a rightward one with the odd polynomials reversed.
        Eigen::VectorXd signs(size);
        for (int k = 0; k < size; ++k)
            signs[k] = rightward ? 1 : parity(k);
        const Space::Coordinates own = signs.asDiagonal() * stress.middleRows(space.start(e), size);
        const bool loaded = !own.isZero(0);
        Space::Coordinates sum = Space::Coordinates::Zero(size, 3);
        for (Eigen::Index m = 0; m < moments.cols(); ++m) {
            if (!waves[m].isZero(0)) {
                const Eigen::Vector3cd response = weights[m] * waves[m];
                for (int k = 0; k < size; ++k)
                    sum.row(k) += parity(k) * (moments(k, m).real() * response.real() -
                                               moments(k, m).imag() * response.imag());
                waves[m] *= space.fading(e)[m];
            }
            for (int k = 0; k < size && loaded; ++k)
                waves[m] += moments(k, m) * own.row(k).transpose();
        }
        for (int j = 0; j < 3; ++j)
            for (int i = 0; i < 3 && !own.col(j).isZero(0); ++i)
                sum.col(i) += ownIntegrals(space, e, entries.col(i + 3 * j)) * own.col(j);
        tested.middleRows(space.start(e), size) += signs.asDiagonal() * sum;
    }
}

/// Fills the part of the matrix in which the test lies to the right of the stress.
void addRightward(Eigen::MatrixXd& matrix, const Space& space, const std::vector<Eigen::VectorXcd>& entries,
                  Eigen::Index directions) {
    const Eigen::Index rates = entries[0].size();
    // Column j holds the waves of coefficient j at the left edge of the present element.
    Eigen::MatrixXcd waves = Eigen::MatrixXcd::Zero(rates, space.coefficientCount());
    const Eigen::Map<const Eigen::MatrixXd> parts(reinterpret_cast<const double*>(waves.data()), 2 * rates,
                                                  waves.cols());
    Eigen::Index alive = 0; // The rates that have outlived the element before.
    for (std::size_t e = 0; e < space.mesh().size(); ++e) {
        const Eigen::MatrixXcd& moments = space.moments(e);
        const Eigen::Index start = space.start(e);
        const Eigen::Index size = space.start(e + 1) - start;
        const Eigen::Index neighbour = e == 0 ? 0 : space.start(e - 1);
        Eigen::MatrixXd tests(2 * rates, size * std::ssize(entries));
        for (Eigen::Index column = 0; column < tests.cols(); ++column) {
            for (Eigen::Index m = 0; m < rates; ++m) {
                const Complex product =
                    parity(column % size) * times(moments(column % size, m), entries[column / size][m]);
                tests.col(column).segment<2>(2 * m) << product.real(), -product.imag();
            }
        }
        Eigen::MatrixXd rows(tests.cols(), start);
        rows.leftCols(neighbour).noalias() =
            tests.topRows(2 * alive).transpose() * parts.topLeftCorner(2 * alive, neighbour);
        rows.rightCols(start - neighbour).noalias() =
            tests.transpose() * parts.middleCols(neighbour, start - neighbour);
        for (Eigen::Index pair = 0; pair < std::ssize(entries); ++pair) {
            auto block = matrix.block(pair / directions * space.size() + start,
                                      pair % directions * space.size(), size, start + size);
            block << rows.middleRows(pair * size, size), ownIntegrals(space, e, entries[pair]);
        }
        alive = (space.fading(e).array() != 0.0).count();
        for (Eigen::Index j = 0; j < start; ++j)
            for (Eigen::Index m = 0; m < rates; ++m)
                waves(m, j) = m < alive && squaredSize(waves(m, j)) > 1e-250
                                  ? times(waves(m, j), space.fading(e)[m])
                                  : 0.0;
        waves.middleCols(start, size) = moments.topRows(size).transpose();
    }
}

} // namespace

Space::Coordinates testedWaves(const Space& space, const Influence& influence,
                               const Space::Coordinates& stress, const Waves& atTip) {
    Space::Coordinates tested = Space::Coordinates::Zero(space.size(), 3);
    addPassing(tested, space, influence.fromLeft, stress, atTip, true);
    if (!stress.topRows(space.coefficientCount()).isZero(0))
        addPassing(tested, space, influence.fromRight, stress, {}, false);
    return tested;
}

Space::Coordinates testedBeam(const Space& space, const Influence& influence,
                              const Space::Coordinates& stress) {
    const BeamFactors factors(influence);
    Space::Coordinates tested = Space::Coordinates::Zero(space.size(), 3);
    for (std::size_t e = 0; e < space.mesh().size(); ++e) {
        const Space::Section& section = space.section(e);
        const Space::Coordinates own = stress(section.coordinates, Eigen::indexing::all);
        const Space::Coordinates force = section.mass.asDiagonal() * (section.force * own);
        const Space::Coordinates moment = section.mass.asDiagonal() * (section.moment * own);
        const auto response = [&](const Eigen::Matrix3d& ofForce, const Eigen::Matrix3d& ofMoment) {
            return Space::Coordinates(force * ofForce.transpose() + moment * ofMoment.transpose());
        };
        tested(section.coordinates, Eigen::indexing::all) =
            section.value.transpose() * response(factors.valueForce, Eigen::Matrix3d::Zero()) +
            section.force.transpose() * response(factors.forceForce, factors.forceMoment) +
            section.moment.transpose() * response(factors.momentForce, factors.momentMoment);
    }
    return tested;
}

Eigen::MatrixXd influenceMatrix(const Space& space, const Influence& influence,
                                const Eigen::Matrix3Xd& directions) {
    const Eigen::Index count = directions.cols();
    std::vector<Eigen::VectorXcd> entries;
    entries.reserve(count * count);
    for (Eigen::Index pair = 0; pair < count * count; ++pair)
        entries.push_back(
            entryOf(influence.fromLeft, directions.col(pair / count), directions.col(pair % count)));
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(count * space.size(), count * space.size());
    addRightward(matrix, space, entries, count);
    for (Eigen::Index j = 0; j < matrix.cols(); ++j)
        for (Eigen::Index i = j; i < matrix.rows(); ++i)
            matrix(j, i) = matrix(i, j) += matrix(j, i);

    const BeamFactors factors(influence);
    for (std::size_t e = 0; e < space.mesh().size(); ++e) {
        const std::vector<Eigen::Index>& own = space.section(e).coordinates;
        factors.forEach(
            space.section(e), [&](const Eigen::Matrix3d& factor, const Eigen::MatrixXd& integrals) {
                for (Eigen::Index pair = 0; pair < count * count; ++pair)
                    matrix.block(pair / count * space.size(), pair % count * space.size(), space.size(),
                                 space.size())(own, own) +=
                        directions.col(pair / count).dot(factor * directions.col(pair % count)) * integrals;
            });
    }
    return matrix;
}

} // namespace bondline::layered
