#pragma once

#include <complex>

namespace bondline {

using Complex = std::complex<double>;

// The standard operators guard against infinities and overflow, which costs most of the time in inner loops.
// The numbers of a case are limited so that squares stay in range.

inline Complex times(Complex a, Complex b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

inline double squaredSize(Complex z) {
    return z.real() * z.real() + z.imag() * z.imag();
}

inline Complex reciprocal(Complex z) {
    return std::conj(z) * (1 / squaredSize(z));
}

inline Complex logarithm(Complex z) {
    return {std::log(squaredSize(z)) / 2, std::arg(z)};
}

/// 1 − exp(−z), without cancellation for small z.
inline Complex oneLessExp(Complex z) {
    const double sine = std::sin(z.imag() / 2);
    const double decay = std::exp(-z.real());
    return {2 * decay * sine * sine - std::expm1(-z.real()), decay * std::sin(z.imag())};
}

} // namespace bondline
