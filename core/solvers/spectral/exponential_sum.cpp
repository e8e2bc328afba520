#include "core/solvers/spectral/exponential_sum.h"

#include "core/numerics/exponential_integral.h"

#include <numbers>

namespace bondline::spectral {
namespace {

// With sixteen terms, both series are exact to rounding outside these values of z.
constexpr double slowBelow = 0.7;
constexpr double fastAbove = 70;
constexpr double vanishedAbove = 44;

struct SeriesFactors {
    std::array<double, 18> inverseFactorial{};
    std::array<double, 18> harmonic{};
    std::array<double, 18> signedFactorial{};
};

constexpr SeriesFactors factors = [] {
    SeriesFactors all{{1}, {0}, {1}};
    for (std::size_t k = 1; k < all.harmonic.size(); ++k) {
        const auto number = static_cast<double>(k);
        all.inverseFactorial[k] = all.inverseFactorial[k - 1] / number;
        all.harmonic[k] = all.harmonic[k - 1] + 1 / number;
        all.signedFactorial[k] = -all.signedFactorial[k - 1] * number;
    }
    return all;
}();

} // namespace

ExponentialSum::ExponentialSum(Rates rates, std::vector<Vec3> coefficients)
    : rates_(std::move(rates)), coefficients_(std::move(coefficients)), slow_(rates_.size()),
      fast_(rates_.size()) {
    const std::size_t last = rates_.size() - 1;
    slow_.front().plain.fill(coefficients_.front());
    fast_.back().inverse.fill(coefficients_.back());
    fast_.back().total = coefficients_.back();
    for (std::size_t i = 1; i <= last; ++i) {
        const std::size_t j = last - i;
        const double slowGap = rates_.logs[i] - rates_.logs[i - 1];
        const double slowRatio = rates_.values[i - 1] / rates_.values[i];
        const double fastRatio = rates_.values[j] / rates_.values[j + 1];
        double slowPower = 1;
        double fastPower = 1;
        for (std::size_t k = 0; k < terms; ++k) {
            slowPower *= slowRatio;
            fastPower *= fastRatio;
            slow_[i].plain[k] = slowPower * slow_[i - 1].plain[k] + coefficients_[i];
            slow_[i].logarithmic[k] =
                slowPower * (slow_[i - 1].logarithmic[k] - slowGap * slow_[i - 1].plain[k]);
            fast_[j].inverse[k] = fastPower * fast_[j + 1].inverse[k] + coefficients_[j];
        }
        fast_[j].total = fast_[j + 1].total + coefficients_[j];
        fast_[j].logarithmic =
            fast_[j + 1].logarithmic + (rates_.logs[j + 1] - rates_.logs[j]) * fast_[j + 1].total;
    }
}

std::size_t ExponentialSum::slowCount(double d) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(rates_.values, slowBelow / d) -
                                    rates_.values.begin());
}

Vec3 ExponentialSum::density(double d) const {
    std::size_t j = slowCount(d);
    Vec3 sum{};
    if (j > 0) {
        const double z = rates_.values[j - 1] * d;
        double power = rates_.values[j - 1];
        for (std::size_t k = 0; k < terms; ++k) {
            sum += power * factors.inverseFactorial[k] * slow_[j - 1].plain[k];
            power *= -z;
        }
    }
    for (; j < rates_.size() && rates_.values[j] * d < vanishedAbove; ++j)
        sum += rates_.values[j] * std::exp(-rates_.values[j] * d) * coefficients_[j];
    return sum;
}

// For small z each term is Σ zᵏ/k! (H_k − γ − ln z), with harmonic numbers H_k.
Vec3 ExponentialSum::logPotential(double d) const {
    const double logD = std::log(d);
    std::size_t j = slowCount(d);
    Vec3 sum{};
    if (j > 0) {
        const Slow& slow = slow_[j - 1];
        const double z = rates_.values[j - 1] * d;
        const double logTerm = std::numbers::egamma + rates_.logs[j - 1] + logD;
        double power = z;
        for (std::size_t k = 0; k < terms; ++k) {
            sum += power * factors.inverseFactorial[k + 1] *
                   ((factors.harmonic[k + 1] - logTerm) * slow.plain[k] - slow.logarithmic[k]);
            power *= z;
        }
    }
    const ScaledE1Table& table = ScaledE1Table::shared();
    for (; j < rates_.size() && rates_.values[j] * d < fastAbove; ++j) {
        const double logZ = rates_.logs[j] + logD;
        sum += (table.atLog(logZ) + std::numbers::egamma + logZ) * coefficients_[j];
    }
    if (j < rates_.size()) {
        const Fast& fast = fast_[j];
        const double inverse = 1 / (rates_.values[j] * d);
        sum += (std::numbers::egamma + rates_.logs[j] + logD) * fast.total + fast.logarithmic;
        double power = inverse;
        for (std::size_t k = 0; k < terms; ++k) {
            sum += power * factors.signedFactorial[k] * fast.inverse[k];
            power *= inverse;
        }
    }
    return sum;
}

} // namespace bondline::spectral
