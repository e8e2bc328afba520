#include "core/solvers/layered/transfer.h"

#include "core/elasticity/compliance.h"
#include "core/elasticity/stroh.h"
#include "core/elasticity/stroh_modes.h"
#include "core/numerics/wide.h"

#include <map>
#include <numbers>
#include <utility>

namespace bondline::layered {
namespace {

/// A wave that has fallen by the exponential of this is gone. An echo needs half of it each way.
constexpr double spentDecays = 27;
/// The largest |z p Δx2| of one step. Longer ones would lose the slower waves beside the faster.
constexpr double longestStep = 4;

/// sum + left · right. Eigen's own product pays for the guards of std::complex.
template <int Rows>
Eigen::Matrix<Complex, Rows, 3> plusProduct(Eigen::Matrix<Complex, Rows, 3> sum, const Complex* left,
                                            const Eigen::Matrix3cd& right) {
    for (int j = 0; j < 3; ++j)
        for (int k = 0; k < 3; ++k)
#pragma GCC unroll 6
            for (int i = 0; i < Rows; ++i)
                sum(i, j) += times(left[i + Rows * k], right(k, j));
    return sum;
}

Eigen::Matrix3cd productOf(const Eigen::Matrix3cd& left, const Eigen::Matrix3cd& right) {
    return plusProduct<3>(Eigen::Matrix3cd::Zero(), left.data(), right);
}

Eigen::Matrix3cd inverseOf(const Eigen::Matrix3cd& m) {
    Eigen::Matrix3cd cofactors;
#pragma GCC unroll 9
    for (int entry = 0; entry < 9; ++entry) {
        const int i = entry % 3;
        const int j = entry / 3;
        cofactors(j, i) = times(m((i + 1) % 3, (j + 1) % 3), m((i + 2) % 3, (j + 2) % 3)) -
                          times(m((i + 1) % 3, (j + 2) % 3), m((i + 2) % 3, (j + 1) % 3));
    }
    const Complex determinant =
        times(m(0, 0), cofactors(0, 0)) + times(m(1, 0), cofactors(0, 1)) + times(m(2, 0), cofactors(0, 2));
    const double size = std::abs(determinant.real()) + std::abs(determinant.imag());
    const Complex unit = determinant / size;
    const Complex scale = std::conj(unit) / (std::norm(unit) * size);
    for (Complex& entry : cofactors.reshaped())
        entry = times(entry, scale);
    return cofactors;
}

} // namespace

Transfer::Medium::Medium(const Voigt& compliance, Plane plane)
    : admittance(toEigen(surfaceAdmittance(compliance, plane).y)) {
    std::ranges::transform(strohModes(compliance, plane), roots.begin(), &StrohMode::root);
    for (const Complex root : roots)
        fastest = std::max(fastest, std::abs(root));
    const StrohBlocks blocks = strohBlocks(planeCompliance(compliance, plane));
    Matrix6d n;
    n << toEigen(blocks.n1), toEigen(blocks.n2), toEigen(blocks.n3), toEigen(blocks.n1).transpose();
    Matrix6d term = Matrix6d::Identity();
    for (int k = 0; k < taylorTerms; ++k) {
        series.col(k) << term.reshaped(), Eigen::Vector4d::Zero();
        term = (term * n / (fastest * (k + 1))).eval();
    }
}

// The Taylor series keeps the tiny entries that make a thin plate bend, which eigenvectors would lose.
Matrix6cd Transfer::Medium::propagator(Complex step) const {
    const Complex scaled = step * fastest;
    const int terms = std::min(taylorTerms, 9 + static_cast<int>(12.5 * std::sqrt(std::abs(scaled))));
    std::array<Complex, taylorTerms> powers{1.0};
    for (int k = 1; k < terms; ++k)
        powers[k] = times(powers[k - 1], scaled);
    std::array<double, paddedEntries> real;
    std::array<double, paddedEntries> imaginary;
    wide::onWidestVectors([&]<class V>() {
        for (int first = 0; first < paddedEntries; first += 5 * wide::lanes<V>) {
            std::array<wide::Pair<V>, 5> sums{};
            for (int k = 0; k < terms; ++k) {
#pragma GCC unroll 5
                for (int i = 0; i < 5; ++i) {
                    const V term = wide::load<V>(&series(first + i * wide::lanes<V>, k));
                    sums[i] = sums[i] + wide::Pair<V>{powers[k].real() * term, powers[k].imag() * term};
                }
            }
#pragma GCC unroll 5
            for (int i = 0; i < 5; ++i) {
                wide::store(&real[first + i * wide::lanes<V>], sums[i].re);
                wide::store(&imaginary[first + i * wide::lanes<V>], sums[i].im);
            }
        }
    });
    Matrix6cd sum;
    for (int i = 0; i < sum.size(); ++i)
        sum.data()[i] = {real[i], imaginary[i]};
    return sum;
}

double Transfer::Medium::decay(Complex z) const {
    double least = HUGE_VAL;
    for (const Complex root : roots)
        least = std::min(least, root.imag() * z.imag() - std::abs(root.real() * z.real()));
    return least;
}

Eigen::Matrix3cd Transfer::Medium::impedance(bool above) const {
    const Eigen::Matrix3cd ofUpper = Complex(0, 1) * inverseOf(admittance);
    return above ? ofUpper : ofUpper.conjugate();
}

Transfer::Transfer(const Stack& stack, Plane plane, Face side)
    : end_(stack.end), upward_(-outwardSign(side)) {
    std::map<Voigt, std::size_t> known;
    for (const Ply& ply : stack.plies) {
        const auto [entry, isNew] = known.try_emplace(ply.compliance, media_.size());
        if (isNew)
            media_.emplace_back(ply.compliance, plane);
        slabs_.push_back({entry->second, ply.thickness});
    }
}

std::size_t Transfer::slabIndex(std::size_t fromFace, bool fromOuter) const {
    return fromOuter ? slabs_.size() - 1 - fromFace : fromFace;
}

Transfer::Start Transfer::startOf(Complex z, bool fromOuter, double decays) const {
    for (std::size_t i = 0; i < slabs_.size(); ++i) {
        const Slab& slab = slabs_[slabIndex(i, fromOuter)];
        const double rate = media_[slab.medium].decay(z);
        if (std::isinf(slab.thickness) || rate * slab.thickness > decays)
            return {i + 1, rate > 0 ? decays / rate : 0, false};
        decays -= rate * slab.thickness;
    }
    return {slabs_.size(), slabs_[slabIndex(slabs_.size() - 1, fromOuter)].thickness, true};
}

// After each step the state is divided by its displacement, so that no wave outgrows the others.
Transfer::Arrival Transfer::walk(Complex z, bool fromOuter, const Start& start,
                                 std::vector<Station>* record) const {
    const auto slabAt = [&](std::size_t i) { return slabs_[slabIndex(i, fromOuter)]; };
    State state = State::Identity();
    if (!start.atFarFace)
        state.bottomRows<3>() = media_[slabAt(start.slabs - 1).medium].impedance(inward(fromOuter) > 0);
    // The displacement of the state is the identity, but at a held face, where it is zero.
    bool isHeld = start.atFarFace && end_ == Stack::End::Clamped;
    if (isHeld)
        state.topRows<3>().swap(state.bottomRows<3>());

    Eigen::Matrix3cd toFar = state.topRows<3>();
    std::vector<Eigen::Matrix3cd> divisors;
    std::vector<std::pair<double, Matrix6cd>> lastStepIn(media_.size(), {-1, Matrix6cd::Zero()});
    for (std::size_t i = start.slabs; i-- > 0;) {
        const Slab slab = slabAt(i);
        const double thickness = i + 1 == start.slabs ? start.lastThickness : slab.thickness;
        const auto steps =
            static_cast<int>(std::ceil(std::abs(z) * media_[slab.medium].fastest * thickness / longestStep));
        auto& [length, propagator] = lastStepIn[slab.medium];
        if (steps > 0 && std::exchange(length, thickness / steps) != thickness / steps)
            propagator = media_[slab.medium].propagator(-inward(fromOuter) * length * z);
        for (int step = 0; step < steps; ++step) {
            const State next = plusProduct<6>(isHeld ? State::Zero() : State(propagator.leftCols<3>()),
                                              &propagator(0, 3), state.bottomRows<3>());
            const Eigen::Matrix3cd divisor = inverseOf(next.topRows<3>());
            isHeld = false;
            if (record != nullptr) {
                record->push_back({length, slabIndex(i, fromOuter), state});
                divisors.push_back(divisor);
            }
            state.topRows<3>().setIdentity();
            state.bottomRows<3>() = productOf(next.bottomRows<3>(), divisor);
            toFar = productOf(toFar, divisor);
        }
    }
    const Eigen::Matrix3cd near = inverseOf(-inward(fromOuter) * z * state.bottomRows<3>());
    Eigen::Matrix3cd amplitude = near;
    double distance = 0;
    for (std::size_t i = divisors.size(); i-- > 0;) {
        Station& station = (*record)[i];
        amplitude = (divisors[i] * amplitude).eval();
        station = {distance += station.distance, station.ply, station.state * amplitude};
    }
    return {near, start.atFarFace ? Eigen::Matrix3cd(toFar * near) : Eigen::Matrix3cd::Zero()};
}

Matrix6cd Transfer::flexibility(Complex z, bool withOuter) const {
    Matrix6cd all = Matrix6cd::Zero();
    for (int face = 0; face < (withOuter ? 2 : 1); ++face) {
        const bool fromOuter = face == 1;
        Start start = startOf(z, fromOuter, spentDecays);
        if (!withOuter || !start.atFarFace)
            start = startOf(z, fromOuter, spentDecays / 2);
        // Nothing comes back from inside the last ply, if that is left unfinished.
        if (!start.atFarFace)
            start.lastThickness = 0;
        const Arrival arrival = walk(z, fromOuter, start, nullptr);
        all.block<3, 3>(3 * face, 3 * face) = arrival.near;
        if (withOuter)
            all.block<3, 3>(3 - 3 * face, 3 * face) = arrival.far;
    }
    return all;
}

Matrix6cd Transfer::shortWaveFlexibility(Complex z, bool withOuter) const {
    Matrix6cd all = Matrix6cd::Zero();
    for (int face = 0; face < (withOuter ? 2 : 1); ++face) {
        const Eigen::Matrix3cd& y = media_[slabs_[slabIndex(0, face == 1)].medium].admittance;
        all.block<3, 3>(3 * face, 3 * face) = Complex(0, 1) / z * (inward(face == 1) > 0 ? y : y.conjugate());
    }
    return all;
}

double Transfer::shortWavesFrom(double angle, bool withOuter) const {
    const Complex direction(std::sin(angle), std::cos(angle));
    const auto decays = [&](const Slab& slab) {
        return media_[slab.medium].decay(direction) * slab.thickness;
    };
    double least = 2 * decays(slabs_.front());
    if (withOuter) {
        double through = 0;
        for (const Slab& slab : slabs_)
            through += decays(slab);
        least = std::min({least, 2 * decays(slabs_.back()), through});
    }
    return spentDecays / least;
}

std::vector<Transfer::Station> Transfer::stations(Complex z, bool fromOuter) const {
    std::vector<Station> all;
    std::ignore = walk(z, fromOuter, startOf(z, fromOuter, spentDecays), &all);
    std::ranges::reverse(all);
    return all;
}

State Transfer::stateAt(const Station& behind, Complex z, bool fromOuter, double distance) const {
    const Matrix6cd step =
        media_[slabs_[behind.ply].medium].propagator(inward(fromOuter) * (distance - behind.distance) * z);
    return plusProduct<6>(plusProduct<6>(State::Zero(), step.data(), behind.state.topRows<3>()), &step(0, 3),
                          behind.state.bottomRows<3>());
}

double Transfer::sector() const {
    double least = std::numbers::pi / 2;
    for (const Medium& medium : media_)
        for (const Complex root : medium.roots)
            least = std::min(least, std::atan2(root.imag(), std::abs(root.real())));
    return least;
}

double Transfer::fastDepth() const {
    double depth = 0;
    for (const Slab& slab : slabs_)
        depth += std::isinf(slab.thickness) ? 0 : media_[slab.medium].fastest * slab.thickness;
    return depth;
}

double Transfer::slowDepth() const {
    double depth = 0;
    for (const Slab& slab : slabs_)
        depth += std::isinf(slab.thickness) ? 0 : media_[slab.medium].decay({0, 1}) * slab.thickness;
    return depth;
}

Eigen::Matrix3cd Transfer::farAdmittance() const {
    const Eigen::Matrix3cd& y = media_[slabs_.back().medium].admittance;
    return upward_ > 0 ? y : y.conjugate();
}

} // namespace bondline::layered
