#include "core/solvers/spectral/spectral_solution.h"

#include "core/numerics/exponential_integral.h"
#include "core/solvers/spectral/remote_series.h"

#include <numbers>

namespace bondline::spectral {

SpectralSolution::SpectralSolution(LineProblem problem, Grid grid)
    : problem_(std::move(problem)), expansion_(solveGalerkin(problem_, grid)),
      purelyRemoteBeyond_(problem_.loading.remoteFields().empty() ? HUGE_VAL : 1e13 * problem_.scales().to) {}

LineValue SpectralSolution::at(double x) const {
    if (x == 0)
        return expansion_.tip.value;
    if (std::abs(x) > purelyRemoteBeyond_)
        return remoteAsymptote(problem_, x);
    return x > 0 ? onInterface(x) : LineValue{jumpOnCrack(-x), problem_.loading.mean(x)};
}

LineValue SpectralSolution::onInterface(double x) const {
    LineValue sum;
    for (std::size_t j = 0; j < expansion_.rates.size(); ++j) {
        const double s = expansion_.rates.values[j];
        if (s * x > 100)
            break;
        const double basis = s * std::exp(-s * x);
        sum.traction += basis * expansion_.traction[j];
        sum.jump += basis * expansion_.jump[j];
    }
    return sum;
}

// Every term is measured from the tip, so the jump keeps its relative precision as it gets small there.
Vec3 SpectralSolution::jumpOnCrack(double distance) const {
    using std::numbers::inv_pi;
    const Rates& rates = expansion_.rates;
    const double logDistance = std::log(distance);
    Vec3 potential{};
    for (std::size_t j = 0; j < rates.size(); ++j)
        potential += exponentialLogPotential(rates.values[j] * distance, rates.logs[j] + logDistance) *
                     expansion_.traction[j];

    Vec3 jump = expansion_.tip.value.jump + inv_pi * (problem_.pair.h.re * potential);
    Vec3 singularity{};
    double singularSize = 0;
    for (const FaceLoad& load : problem_.loading.faceLoads()) {
        const ComplexMat3& y = problem_.admittance(load.face);
        const Vec3 logarithmic = y.re * load.amplitude;
        jump += inv_pi * load.profile->logPotential(distance) * logarithmic -
                load.profile->resultantWithin(distance) * (y.im * load.amplitude);
        if (load.profile->isConcentratedAt(distance)) {
            singularity += -1 * logarithmic;
            singularSize += norm(logarithmic);
        }
    }
    return withSingularity(jump, singularity, singularSize);
}

} // namespace bondline::spectral
