#pragma once

#include "core/solvers/solution.h"
#include "core/solvers/spectral/galerkin.h"

namespace bondline::spectral {

/// The live solver: the interface traction as a sum of exponentials.
class SpectralSolution final : public Solution {
public:
    explicit SpectralSolution(LineProblem problem, Grid grid = Grid::Primary);

    [[nodiscard]] LineValue at(double x) const override;

    [[nodiscard]] const LineProblem& problem() const { return problem_; }
    [[nodiscard]] const Expansion& expansion() const { return expansion_; }

private:
    [[nodiscard]] LineValue onInterface(double x) const;
    [[nodiscard]] Vec3 jumpOnCrack(double distance) const;

    LineProblem problem_;
    Expansion expansion_;
    double purelyRemoteBeyond_; ///< The series for a remote field ends, but its closed form is exact by then.
};

} // namespace bondline::spectral
