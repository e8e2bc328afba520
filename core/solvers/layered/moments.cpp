#include "core/solvers/layered/moments.h"

#include "core/numerics/legendre.h"

#include <utility>

namespace bondline::layered {
namespace {

void bySeries(Complex w, std::span<Complex> moments) {
    const Complex square = times(w, w);
    Complex leading = 2.0 * faded(w, 1);
    for (std::size_t k = 0; k < moments.size(); ++k) {
        const auto odd = static_cast<double>(2 * k + 3);
        moments[k] = times(leading, 1.0 + times(square, 1.0 + square / (4 * (odd + 2))) / (2 * odd));
        leading = squaredSize(leading) > 1e-40 ? times(leading, w) / odd : 0.0;
    }
}

using Overlaps =
    std::array<std::array<std::array<double, mostMoments>, highestDegree + 1>, highestDegree + 1>;

/// The Legendre coefficients, in t, of ∫ P_k(x) P_l(x − 1 + t) dx over −t < x < 1.
Overlaps overlapCoefficients() {
    Overlaps all{};
    for (const GaussPoint& shift : gaussRule()) {
        const double radius = (1 + shift.at) / 2;
        Eigen::MatrixXd overlap = Eigen::MatrixXd::Zero(highestDegree + 1, highestDegree + 1);
        for (const GaussPoint& point : gaussRule()) {
            const double x = 1 + radius * (point.at - 1);
            const std::vector<double> test = legendreValues(highestDegree, x);
            const std::vector<double> trial = legendreValues(highestDegree, x - 1 + shift.at);
            for (int k = 0; k <= highestDegree; ++k)
                for (int l = 0; l <= highestDegree; ++l)
                    overlap(k, l) += radius * point.weight * test[k] * trial[l];
        }
        const std::vector<double> basis = legendreValues(mostMoments - 1, shift.at);
        for (int k = 0; k <= highestDegree; ++k)
            for (int l = 0; l <= highestDegree; ++l)
                for (int n = 0; n <= k + l + 1; ++n)
                    all[k][l][n] += (n + 0.5) * shift.weight * basis[n] * overlap(k, l);
    }
    return all;
}

} // namespace

// These are modified spherical Bessel functions. Their recurrence is stable upward only for large w.
void exponentialMoments(Complex w, std::span<Complex> moments) {
    const double size = std::sqrt(squaredSize(w));
    if (size < 0.015) {
        bySeries(w, moments);
        return;
    }
    const Complex inverse = reciprocal(w);
    const Complex across = faded(w, 2);
    const auto last = static_cast<int>(moments.size()) - 1;
    moments[0] = times(1.0 - across, inverse);
    if (last == 0)
        return;
    if (size > std::max(1.0, last * last / 5.0)) {
        moments[1] = times(1.0 + across - moments[0], inverse);
        for (int k = 1; k < last; ++k)
            moments[k + 1] = moments[k - 1] - times(moments[k], (2.0 * k + 1) * inverse);
        return;
    }
    const int start = 5 + static_cast<int>(std::sqrt(last * last + 40 * size * size / w.real()));
    Complex above = 0;
    Complex here = 1e-100;
    for (int k = start; k > 0; --k) {
        if (k <= last)
            moments[k] = here;
        above = std::exchange(here, above + times(here, (2.0 * k + 1) * inverse));
    }
    const Complex factor = times(moments[0], reciprocal(here));
    for (int k = 1; k <= last; ++k)
        moments[k] = times(moments[k], factor);
}

Eigen::MatrixXd selfIntegrals(int degree, const Eigen::VectorXd& kernelMoments) {
    static const Overlaps overlaps = overlapCoefficients();
    Eigen::MatrixXd integrals(degree + 1, degree + 1);
    for (int k = 0; k <= degree; ++k) {
        for (int l = 0; l <= k; ++l) {
            double sum = 0;
            for (int n = 0; n <= k + l + 1; ++n)
                sum += overlaps[k][l][n] * kernelMoments[n];
            integrals(k, l) = sum;
            integrals(l, k) = (k + l) % 2 == 0 ? sum : -sum;
        }
    }
    return integrals;
}

} // namespace bondline::layered
