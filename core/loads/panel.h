#pragma once

#include <array>

namespace bondline {

/// A polynomial over the distances from `near` to `far`, in t = (y − centre)/radius.
struct Panel {
    static constexpr int maxDegree = 8;
    using Coefficients = std::array<double, maxDegree + 1>;

    double near = 0;
    double far = 0;
    int degree = 0;
    Coefficients coefficients{};

    [[nodiscard]] double centre() const { return (near + far) / 2; }
    [[nodiscard]] double radius() const { return (far - near) / 2; }

    [[nodiscard]] double value(double y) const;
    /// ∫ f from `near` to y.
    [[nodiscard]] double integralTo(double y) const;
    /// ∫ f tᵏ dy
    [[nodiscard]] double moment(int k) const;

    // These closed forms cancel unless d is within a few radii, and τ at least two over the radius.

    /// ∫ f(y) ln|d − y| dy
    [[nodiscard]] double logIntegral(double d) const;
    /// ∫ f(y) exp(−τy) dy
    [[nodiscard]] double laplace(double tau) const;
};

} // namespace bondline
