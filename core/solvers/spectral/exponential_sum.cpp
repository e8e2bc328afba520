#include "core/solvers/spectral/exponential_sum.h"

#include <numbers>

namespace bondline::spectral {
namespace {

// With sixteen terms, both series are exact to rounding outside these values of z.
constexpr double slowBelow = 0.7;
constexpr double fastAbove = 70;
constexpr double vanishedAbove = 44;

using SeriesFactors = std::array<double, 16>;

template <class Next>
constexpr SeriesFactors recurring(double first, Next next) {
    SeriesFactors all{first};
    for (std::size_t k = 1; k < all.size(); ++k)
        all[k] = next(all[k - 1], static_cast<double>(k));
    return all;
}

constexpr auto inverseFactorial = wide::inverseFactorials<17>(0, 1);
constexpr SeriesFactors nextHarmonic = recurring(1, [](double sum, double k) { return sum + 1 / (k + 1); });
constexpr SeriesFactors signedFactorial = recurring(1, [](double product, double k) { return -k * product; });
constexpr SeriesFactors laneNumbers = recurring(0, [](double /*before*/, double k) { return k; });

/// A sum of vectors with three components, spread over the lanes.
template <class V>
struct LaneSums {
    template <class Columns>
    [[gnu::always_inline]] void add(V weights, const Columns& columns, std::size_t first) {
#pragma GCC unroll 3
        for (std::size_t c = 0; c < 3; ++c)
            sums[c] += weights * wide::load<V>(&columns[c][first]);
    }
    [[nodiscard, gnu::always_inline]] Vec3 total() const {
        return {wide::sumOf(sums[0]), wide::sumOf(sums[1]), wide::sumOf(sums[2])};
    }

    std::array<V, 3> sums{};
};

} // namespace

template <class V>
void ExponentialSum::prepareSeries() {
    for (std::size_t c = 0; c < 3; ++c) {
        slow_.front().plain[c].fill(coefficients_[c][0]);
        fast_.back().inverse[c].fill(fast_.back().total[c] = coefficients_[c][count_ - 1]);
    }
    for (std::size_t i = 1; i < count_; ++i) {
        const std::size_t j = count_ - 1 - i;
        const double slowGap = rates_.logs[i] - rates_.logs[i - 1];
        const double slowRatio = rates_.values[i - 1] / rates_.values[i];
        const double fastRatio = rates_.values[j] / rates_.values[j + 1];
        wide::Powers<V> slowPowers(slowRatio, slowRatio);
        wide::Powers<V> fastPowers(fastRatio, fastRatio);
        for (std::size_t k = 0; k < terms; k += wide::lanes<V>) {
            const V slowPower = slowPowers.next();
            const V fastPower = fastPowers.next();
            for (std::size_t c = 0; c < 3; ++c) {
                const V plain = wide::load<V>(&slow_[i - 1].plain[c][k]);
                wide::store(&slow_[i].plain[c][k], slowPower * plain + coefficients_[c][i]);
                wide::store(&slow_[i].logarithmic[c][k],
                            slowPower * (wide::load<V>(&slow_[i - 1].logarithmic[c][k]) - slowGap * plain));
                wide::store(&fast_[j].inverse[c][k],
                            fastPower * wide::load<V>(&fast_[j + 1].inverse[c][k]) + coefficients_[c][j]);
            }
        }
        fast_[j].total =
            fast_[j + 1].total + Vec3{coefficients_[0][j], coefficients_[1][j], coefficients_[2][j]};
        fast_[j].logarithmic =
            fast_[j + 1].logarithmic + (rates_.logs[j + 1] - rates_.logs[j]) * fast_[j + 1].total;
    }
}

ExponentialSum::ExponentialSum(Rates rates, const std::vector<Vec3>& coefficients)
    : count_(rates.size()), rates_(std::move(rates)), slow_(count_), fast_(count_) {
    rates_.values.resize(count_ + wide::mostLanes, rates_.values.back());
    rates_.logs.resize(count_ + wide::mostLanes, rates_.logs.back());
    for (std::size_t c = 0; c < 3; ++c) {
        coefficients_[c].resize(count_ + wide::mostLanes);
        for (std::size_t j = 0; j < count_; ++j)
            coefficients_[c][j] = coefficients[j][c];
    }
    wide::onWidestVectors([&]<class V>() { prepareSeries<V>(); });
}

std::size_t ExponentialSum::slowCount(double d) const {
    const double* const first = rates_.values.data();
    return static_cast<std::size_t>(
        std::partition_point(first, first + count_, [d](double rate) { return rate * d <= slowBelow; }) -
        first);
}

template <class V>
Vec3 ExponentialSum::densityWith(double d, std::size_t slowCount) const {
    LaneSums<V> sums;
    if (slowCount > 0) {
        wide::Powers<V> powers(rates_.values[slowCount - 1], -rates_.values[slowCount - 1] * d);
        for (std::size_t k = 0; k < terms; k += wide::lanes<V>)
            sums.add(powers.next() * wide::load<V>(&inverseFactorial[k]), slow_[slowCount - 1].plain, k);
    }
    for (std::size_t j = slowCount; j < count_ && rates_.values[j] * d < vanishedAbove; j += wide::lanes<V>) {
        const V rates = wide::load<V>(&rates_.values[j]);
        sums.add(rates * d < vanishedAbove ? rates * wide::exponential(rates * -d) : V{}, coefficients_, j);
    }
    return sums.total();
}

Vec3 ExponentialSum::density(double d) const {
    return wide::onWidestVectors([&]<class V>() { return densityWith<V>(d, slowCount(d)); });
}

// For small z each term is Σ zᵏ/k! (H_k − γ − ln z), with harmonic numbers H_k.
template <class V>
Vec3 ExponentialSum::logPotentialWith(double d, double logD, std::size_t slowCount) const {
    LaneSums<V> sums;
    if (slowCount > 0) {
        const Slow& slow = slow_[slowCount - 1];
        const double z = rates_.values[slowCount - 1] * d;
        const double logTerm = std::numbers::egamma + rates_.logs[slowCount - 1] + logD;
        wide::Powers<V> powers(z, z);
        for (std::size_t k = 0; k < terms; k += wide::lanes<V>) {
            const V weights = powers.next() * wide::load<V>(&inverseFactorial[k + 1]);
            sums.add(weights * (wide::load<V>(&nextHarmonic[k]) - logTerm), slow.plain, k);
            sums.add(-weights, slow.logarithmic, k);
        }
    }
    std::size_t end = slowCount;
    while (end < count_ && rates_.values[end] * d < fastAbove)
        ++end;
    for (std::size_t j = slowCount; j < end; j += wide::lanes<V>) {
        const V logZ = wide::load<V>(&rates_.logs[j]) + logD;
        const V values = scaledE1_->atLog(logZ) + std::numbers::egamma + logZ;
        sums.add(wide::load<V>(laneNumbers.data()) < static_cast<double>(end - j) ? values : V{},
                 coefficients_, j);
    }
    if (end == count_)
        return sums.total();
    const Fast& fast = fast_[end];
    const double inverse = 1 / (rates_.values[end] * d);
    wide::Powers<V> powers(inverse, inverse);
    for (std::size_t k = 0; k < terms; k += wide::lanes<V>)
        sums.add(powers.next() * wide::load<V>(&signedFactorial[k]), fast.inverse, k);
    return sums.total() + (std::numbers::egamma + rates_.logs[end] + logD) * fast.total + fast.logarithmic;
}

Vec3 ExponentialSum::logPotential(double d) const {
    const double logD = std::log(d);
    return wide::onWidestVectors([&]<class V>() { return logPotentialWith<V>(d, logD, slowCount(d)); });
}

} // namespace bondline::spectral
