#include "core/loads/shapes/exponential_profile.h"

#include "core/numerics/ray_sum.h"
#include "core/numerics/wide.h"

#include <numbers>

namespace bondline {
namespace {

/// Beyond these, the weights of a Poisson series with this mean are below rounding.
std::size_t termsFor(double mean, int power) {
    return static_cast<std::size_t>(std::max(power + 2.0, mean + 9 * std::sqrt(mean) + 12));
}

} // namespace

ExponentialProfile::ExponentialProfile(double length, int power)
    : length_(length), power_(power), farBeyond_(42 + power + 9 * std::sqrt(power)) {
    const std::size_t terms = termsFor(farBeyond_, power) + wide::mostLanes;
    const auto n = static_cast<std::size_t>(power);
    for (std::vector<double>* table : {&harmonic_, &inverse_, &plainTerms_, &logTerms_})
        table->resize(terms);
    for (std::size_t k = 1; k < terms; ++k) {
        inverse_[k] = 1 / static_cast<double>(k);
        harmonic_[k] = harmonic_[k - 1] + inverse_[k];
    }
    double weight = 1;
    for (std::size_t k = 1; k < terms; ++k) {
        weight *= farBeyond_ * inverse_[k];
        plainTerms_[k] =
            weight * ((k <= n ? harmonic_[n - k] : harmonic_[k - n - 1] - harmonic_[k]) - harmonic_[n]);
        logTerms_[k] = k <= n ? 0 : weight;
    }
}

double ExponentialProfile::value(double d) const {
    const double z = d / length_;
    double weight = std::exp(-z);
    for (int k = 1; k <= power_; ++k)
        weight *= z * inverse_[k];
    return weight / length_;
}

double ExponentialProfile::resultantWithin(double d) const {
    const double z = d / length_;
    double within = -std::expm1(-z);
    double weight = std::exp(-z);
    for (int k = 1; k <= power_; ++k) {
        weight *= z * inverse_[k];
        within -= weight;
    }
    return within;
}

// With Poisson weights w_k = z^k exp(−z)/k! and harmonic numbers H_k, the integral is
//     Σ_{k≤n} w_k (H_{n−k} − H_n) + Σ_{k>n} w_k (γ + ln z − H_n − H_k + H_{k−n−1}),
// in which nothing large cancels, unlike the recurrence in n that starts from Ei(z).
double ExponentialProfile::logPotential(double d) const {
    const double z = d / length_;
    if (z == 0)
        return 0;
    if (z > farBeyond_)
        return farLogPotential(z);
    const double logTerm = std::log(z) + std::numbers::egamma;
    const std::size_t terms = termsFor(z, power_);
    return std::exp(-z) * wide::onWidestVectors([&]<class V>() {
               wide::Powers<V> powers(1, z / farBeyond_);
               V sum{};
               for (std::size_t k = 0; k < terms; k += wide::lanes<V>)
                   sum += powers.next() *
                          (wide::load<V>(&plainTerms_[k]) + logTerm * wide::load<V>(&logTerms_[k]));
               return wide::sumOf(sum);
           });
}

double ExponentialProfile::farLogPotential(double z) const {
    // Expands ln(1 − y/z) in the moments of the load, stopping at the smallest term.
    double sum = std::log(z) + std::numbers::egamma - harmonic_[power_];
    double moment = 1;
    for (int k = 1; power_ + k < z && moment > 1e-18; ++k) {
        moment *= (power_ + k) / z;
        sum -= moment / k;
    }
    return sum;
}

// The moment is J_n = ∫ dτ / ((τ + r)(1 + τ)^(n+1)) with r = sl, and J_n = (1/n − J_{n−1})/(r − 1).
double ExponentialProfile::rateMoment(double s) const {
    const double r = s * length_;
    // The recurrence amplifies rounding by this factor's inverse; the series converges where that is large.
    if (std::pow(std::abs(1 - r), power_ + 1) < 0.5) {
        double sum = 0;
        double term = 1;
        for (int k = power_ + 1; std::abs(term) > 1e-17; ++k) {
            sum += term / k;
            term *= 1 - r;
        }
        return sum;
    }
    double moment = std::log(r) / (r - 1);
    for (int k = 1; k <= power_; ++k)
        moment = (inverse_[k] - moment) / (r - 1);
    return moment;
}

double ExponentialProfile::reach() const {
    return length_ * std::max(5.0, power_ + 2.5 * std::sqrt(power_ + 1));
}

// By parts, the potential is z times the Cauchy integral of the load's mean from the tip to y.
PlaneFunction ExponentialProfile::planeLogPotential() const {
    return [cauchy = mirroredCauchy(true)](Complex z) { return times(z, cauchy(z)); };
}

PlaneFunction ExponentialProfile::planeCauchyIntegral() const {
    return mirroredCauchy(false);
}

PlaneFunction ExponentialProfile::mirroredCauchy(bool averaged) const {
    const auto density = [&](Complex y) -> RaySum<1>::Values {
        const Complex z = y / length_;
        Complex weight = z.real() < 700 ? std::exp(-z) : 0.0;
        Complex within = oneLessExp(z.real() < 700 ? z : 700.0);
        for (int k = 1; k <= power_; ++k) {
            weight *= z * inverse_[k];
            within -= weight;
        }
        return {averaged ? within / y : weight / length_};
    };
    // Off the axis a high power grows quickly, which narrows the sector.
    const RaySum<1> sum(density, {1e-28 * length_, (averaged ? 1e42 : 400) * length_},
                        std::min(1.5, 3 / std::sqrt(power_ + 3.0)));
    return [sum](Complex z) { return -std::conj(sum(-std::conj(z))[0]); };
}

} // namespace bondline
