#include "tests/support/closed_form.h"

#include <cmath>
#include <numbers>

namespace bondline::test {
namespace {

constexpr double trapezoidStep = 0.2;

/// The trapezoid rule in ln s. Its nodes straddle s = 1, which gives the principal value there.
std::vector<double> trapezoidNodes() {
    std::vector<double> nodes;
    for (int i = -500; i < 500; ++i)
        nodes.push_back(std::exp((i + 0.5) * trapezoidStep));
    return nodes;
}

} // namespace

AntiplaneClosedForm::AntiplaneClosedForm(double h33, double kappa)
    : h33_(h33), kappa_(kappa), mu_(h33 / kappa), nodes_(trapezoidNodes()), factorAtOne_(factor(1)) {
    for (const double s : nodes_)
        factors_.push_back(factor(s));
}

double AntiplaneClosedForm::factor(double sigma) const {
    long double sum = 0;
    for (const double s : nodes_)
        sum += std::log1p(sigma * s / mu_) * s / (1 + s * s);
    return std::exp(static_cast<double>(sum) * trapezoidStep / std::numbers::pi);
}

double AntiplaneClosedForm::traction(double x) const {
    if (x < 0)
        return -std::exp(x);
    // At x = 0 this equals √μ N(1) − 1, but does not cancel when μ is small.
    double sum = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const double s = nodes_[i];
        sum += s * std::sqrt(s) * factors_[i] * std::exp(-s * x) / ((1 + s) * (1 + s * s / (mu_ * mu_)));
    }
    return factorAtOne_ * sum * trapezoidStep / std::numbers::pi;
}

double AntiplaneClosedForm::jump(double x) const {
    if (x >= 0)
        return kappa_ * traction(x);
    double sum = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i)
        sum += std::sqrt(nodes_[i]) * std::exp(nodes_[i] * x) / ((1 - nodes_[i]) * factors_[i]);
    return h33_ * factorAtOne_ * sum * trapezoidStep / std::numbers::pi;
}

} // namespace bondline::test
