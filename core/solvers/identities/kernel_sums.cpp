#include "core/solvers/identities/kernel_sums.h"

#include <cmath>

namespace bondline::identities {
namespace {

/// The trapezoid rule in ln τ errs by exp(−π²/step).
constexpr double kernelStep = 0.25;

} // namespace

KernelSums::KernelSums(Interval mu, double farthest) {
    const double slowest = 1e-16 * std::min(mu.from, 1 / farthest);
    for (int i = 0; rates_.empty() || rates_.back() < 1e20 * mu.to; ++i)
        rates_.push_back(slowest * std::exp(i * kernelStep));
}

double KernelSums::sWeight(double mu, double tau) {
    return -kernelStep / (mu / tau + tau / mu);
}

double KernelSums::tWeight(double mu, double tau) {
    return tau / mu * sWeight(mu, tau);
}

double KernelSums::s(double mu, double x) const {
    double sum = 0;
    for (const double tau : rates_)
        sum += sWeight(mu, tau) * std::exp(-tau * std::abs(x));
    return x < 0 ? -sum : sum;
}

double KernelSums::t(double mu, double x) const {
    double sum = 0;
    for (const double tau : rates_)
        sum += tWeight(mu, tau) * std::exp(-tau * std::abs(x));
    return sum;
}

} // namespace bondline::identities
