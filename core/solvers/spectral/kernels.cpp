#include "core/solvers/spectral/kernels.h"

#include <numbers>

namespace bondline::spectral {
namespace {

using std::numbers::inv_pi;

/// For a test rate a and a trial rate b, the parts are min(a, b), min(ln a, ln b)/π and −sign(b − a)/2 plus
/// these remainders.
OperatorParts<double> remainders(double a, double logA, double b, double logB) {
    const double smaller = std::min(a, b);
    const double share = smaller / (a + b);
    const double gap = logB - logA;
    return {-smaller * share, inv_pi * std::abs(gap) * share, gap == 0 ? 0 : std::copysign(share, gap)};
}

} // namespace

OperatorParts<Eigen::MatrixXd> differenceKernels(const Rates& rates) {
    const std::size_t n = rates.size() - 1;
    const auto size = static_cast<Eigen::Index>(n);
    OperatorParts<Eigen::MatrixXd> parts{Eigen::MatrixXd(size, size), Eigen::MatrixXd(size, size),
                                         Eigen::MatrixXd(size, size)};
    // The remainders of one trial rate at a time, differenced down the test rates.
    std::vector<OperatorParts<double>> column(n);
    std::vector<OperatorParts<double>> previous(n);
    for (std::size_t j = 0; j <= n; ++j) {
        const std::size_t first = j == 0 ? 0 : j - 1;
        OperatorParts<double> above =
            remainders(rates.values[first], rates.logs[first], rates.values[j], rates.logs[j]);
        for (std::size_t i = first; i < n; ++i) {
            const OperatorParts<double> below =
                remainders(rates.values[i + 1], rates.logs[i + 1], rates.values[j], rates.logs[j]);
            column[i] = {above.spring - below.spring, above.real - below.real,
                         above.imaginary - below.imaginary};
            above = below;
        }
        for (std::size_t i = first; i < n && j > 0; ++i) {
            parts.spring(i, j - 1) = previous[i].spring - column[i].spring;
            parts.real(i, j - 1) = previous[i].real - column[i].real;
            parts.imaginary(i, j - 1) = previous[i].imaginary - column[i].imaginary;
        }
        std::swap(column, previous);
    }
    for (Eigen::Index i = 0; i < size; ++i) {
        parts.spring(i, i) += rates.values[i + 1] - rates.values[i];
        parts.real(i, i) += inv_pi * (rates.logs[i + 1] - rates.logs[i]);
        if (i > 0)
            parts.imaginary(i, i - 1) += 0.5;
    }
    return parts;
}

OperatorParts<Eigen::VectorXd> sourceKernels(const Rates& rates, double logRate) {
    const auto n = static_cast<Eigen::Index>(rates.size()) - 1;
    const double s = std::exp(logRate);
    OperatorParts<Eigen::VectorXd> parts{Eigen::VectorXd(n), Eigen::VectorXd(n), Eigen::VectorXd(n)};
    for (Eigen::Index i = 0; i < n; ++i) {
        const double a = rates.values[i];
        const double b = rates.values[i + 1];
        const double logA = rates.logs[i];
        const double logB = rates.logs[i + 1];
        parts.imaginary[i] = (a - b) / (a + s) * s / (b + s);
        parts.spring[i] = s * parts.imaginary[i];
        parts.real[i] = inv_pi * (std::min(logA, logRate) - std::min(logB, logRate)) +
                        (remainders(a, logA, s, logRate).real - remainders(b, logB, s, logRate).real);
    }
    return parts;
}

// The jump at the tip is its mean under the fastest basis function, where the spring law holds,
// plus the small difference between the identity's value at the tip and that mean.
OperatorParts<double> tipKernels(const Rates& rates, double logRate) {
    const double s = std::exp(logRate);
    const double fastest = rates.values.back();
    const double share = s / (s + fastest);
    return {fastest * share, inv_pi * (rates.logs.back() - logRate) * share, -share};
}

} // namespace bondline::spectral
