#pragma once

#include "core/model/case.h"

#include <random>

namespace bondline::test {

/// Admissible cases from a seed, the same on every platform.
class RandomCases {
public:
    struct Limits {
        double contrast = 100;  ///< Between the moduli of the two bodies.
        double anisotropy = 30; ///< Between the moduli of one body.
        double stiffest = 1e-8; ///< K/(H l)
        double softest = 1e6;
    };

    explicit RandomCases(unsigned seed) : engine_(seed) {}
    RandomCases(unsigned seed, const Limits& limits) : engine_(seed), limits_(limits) {}

    double uniform(double from, double to);
    double logUniform(double from, double to);
    Vec3 vector();
    Material material(double modulus);
    Load symmetricLoad();

    /// Turned bodies, a full K, and balanced loads that differ between the faces.
    Case next();
    /// The same with one load on both faces.
    Case nextSymmetric();

private:
    std::mt19937 engine_;
    Limits limits_;
};

} // namespace bondline::test
