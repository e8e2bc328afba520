#include "core/solvers/spectral/kernels.h"

#include "core/numerics/wide.h"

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

using RemainderTable = Eigen::Matrix<double, Eigen::Dynamic, 3>;

/// The remainders of trial rate j, for the faster test rates from `first` on.
template <class V>
[[gnu::always_inline]] inline void tabulate(RemainderTable& table, const Rates& rates, std::size_t j,
                                            std::size_t first) {
    std::size_t i = first;
    for (; i + wide::lanes<V> <= rates.size(); i += wide::lanes<V>) {
        const V share = rates.values[j] / (wide::load<V>(&rates.values[i]) + rates.values[j]);
        wide::store(&table(i, 0), -rates.values[j] * share);
        wide::store(&table(i, 1), inv_pi * (wide::load<V>(&rates.logs[i]) - rates.logs[j]) * share);
        wide::store(&table(i, 2), -share);
    }
    if constexpr (wide::lanes<V> > 1)
        tabulate<double>(table, rates, j, i);
}

/// Differenced down the test rates, and then across the two trial rates.
template <class V>
[[gnu::always_inline]] inline void difference(double* target, const double* slower, const double* faster,
                                              Eigen::Index count) {
    Eigen::Index i = 0;
    for (; i + wide::lanes<V> <= count; i += wide::lanes<V>)
        wide::store(target + i, (wide::load<V>(slower + i) - wide::load<V>(slower + i + 1)) -
                                    (wide::load<V>(faster + i) - wide::load<V>(faster + i + 1)));
    if constexpr (wide::lanes<V> > 1)
        difference<double>(target + i, slower + i, faster + i, count - i);
}

} // namespace

OperatorParts<Eigen::MatrixXd> differenceKernels(const Rates& rates) {
    const auto size = static_cast<Eigen::Index>(rates.size()) - 1;
    OperatorParts<Eigen::MatrixXd> parts{Eigen::MatrixXd(size, size), Eigen::MatrixXd(size, size),
                                         Eigen::MatrixXd(size, size)};
    const std::array targets{&parts.spring, &parts.real, &parts.imaginary};
    RemainderTable table(size + 1, 3);
    RemainderTable previous(size + 1, 3);
    for (Eigen::Index j = 0; j <= size; ++j) {
        for (Eigen::Index i = std::max<Eigen::Index>(j - 1, 0); i <= j; ++i) {
            const OperatorParts<double> near =
                remainders(rates.values[i], rates.logs[i], rates.values[j], rates.logs[j]);
            table.row(i) << near.spring, near.real, near.imaginary;
        }
        wide::onWidestVectors([&]<class V>() {
            tabulate<V>(table, rates, j, j + 1);
            for (int part = 0; part < 3 && j > 0; ++part)
                difference<V>(&(*targets[part])(j - 1, j - 1), &previous(j - 1, part), &table(j - 1, part),
                              size - j + 1);
        });
        table.swap(previous);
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
