#include "core/elasticity/perfect_tip.h"

#include "core/elasticity/eigen_views.h"

#include <Eigen/LU>

#include <numbers>

namespace bondline {
namespace {

using std::numbers::pi;

/// The jump is Re H times this function of A times k.
std::complex<double> openingFactor(std::complex<double> a, double length, double distance) {
    return std::sqrt(distance / (2 * pi)) * std::exp(a * std::log(distance / length)) /
           ((0.5 + a) * std::cos(pi * a));
}

} // namespace

PerfectTip::PerfectTip(const ComplexMat3& h) : real_(h.re), realInverse_(toMat3(toEigen(h.re).inverse())) {
    const Eigen::Matrix3d mismatch = toEigen(realInverse_) * toEigen(h.im);
    const double b = std::sqrt(std::max(0.0, -(mismatch * mismatch).trace() / 2));
    epsilon_ = std::atanh(b) / pi;
    if (b > 0)
        turn_ = toMat3(mismatch / b);
}

Vec3 PerfectTip::apply(const Function& f, const Vec3& v) const {
    const double atZero = f(0.0).real();
    const std::complex<double> atRoot = f({0, epsilon_});
    const Vec3 once = turn_ * v;
    return atZero * v + atRoot.imag() * once + (atZero - atRoot.real()) * (turn_ * once);
}

Vec3 PerfectTip::traction(const Vec3& k, double length, double x) const {
    return apply(
        [&](std::complex<double> a) { return std::exp(a * std::log(x / length)) / std::sqrt(2 * pi * x); },
        k);
}

Vec3 PerfectTip::jump(const Vec3& k, double length, double distanceBehind) const {
    return real_ * apply([&](std::complex<double> a) { return openingFactor(a, length, distanceBehind); }, k);
}

Vec3 PerfectTip::intensity(const Vec3& jump, double length, double distanceBehind) const {
    return apply([&](std::complex<double> a) { return 1.0 / openingFactor(a, length, distanceBehind); },
                 realInverse_ * jump);
}

// [Re(H⁻¹)]⁻¹ = Re H (1 + tan² πA)
Vec3 PerfectTip::energyTerms(const Vec3& k) const {
    const Vec3 conjugate =
        real_ * apply([](std::complex<double> a) { return std::pow(std::cos(pi * a), -2); }, k);
    return {k[0] * conjugate[0] / 4, k[1] * conjugate[1] / 4, k[2] * conjugate[2] / 4};
}

} // namespace bondline
