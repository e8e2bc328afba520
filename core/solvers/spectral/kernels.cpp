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

Eigen::MatrixXd secondDifference(const Eigen::MatrixXd& m) {
    const Eigen::Index n = m.rows() - 1;
    return (m.topLeftCorner(n, n) - m.topRightCorner(n, n)) -
           (m.bottomLeftCorner(n, n) - m.bottomRightCorner(n, n));
}

} // namespace

OperatorParts<Eigen::MatrixXd> differenceKernels(const Rates& rates) {
    const auto n = static_cast<Eigen::Index>(rates.size());
    Eigen::MatrixXd spring(n, n);
    Eigen::MatrixXd real(n, n);
    Eigen::MatrixXd imaginary(n, n);
    for (Eigen::Index j = 0; j < n; ++j) {
        for (Eigen::Index i = j; i < n; ++i) {
            const auto rest = remainders(rates.values[i], rates.logs[i], rates.values[j], rates.logs[j]);
            spring(i, j) = spring(j, i) = rest.spring;
            real(i, j) = real(j, i) = rest.real;
            imaginary(i, j) = rest.imaginary;
            imaginary(j, i) = -rest.imaginary;
        }
    }
    OperatorParts<Eigen::MatrixXd> parts{secondDifference(spring), secondDifference(real),
                                         secondDifference(imaginary)};
    for (Eigen::Index i = 0; i + 1 < n; ++i) {
        parts.spring(i, i) += rates.values[i + 1] - rates.values[i];
        parts.real(i, i) += inv_pi * (rates.logs[i + 1] - rates.logs[i]);
        if (i > 0) {
            parts.imaginary(i - 1, i) -= 0.5;
            parts.imaginary(i, i - 1) += 0.5;
        }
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
