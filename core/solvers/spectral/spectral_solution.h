#pragma once

#include "core/solvers/live_solution.h"
#include "core/solvers/spectral/galerkin.h"

namespace bondline::spectral {

/// The live solver of two half-planes: the interface traction as a sum of exponentials.
class SpectralSolution final : public LiveSolution {
public:
    explicit SpectralSolution(LineProblem problem, Grid grid = Grid::Primary);

    [[nodiscard]] LineValue at(double x) const override;

    [[nodiscard]] const LineProblem& problem() const override { return problem_; }
    [[nodiscard]] const TipState& tip() const override { return expansion_.tip; }
    [[nodiscard]] double carriedWithin(double x, const Vec3& direction) const override;
    [[nodiscard]] std::vector<double> searchPoints() const override;
    [[nodiscard]] Survey survey() const override;
    [[nodiscard]] double knownError() const override;
    [[nodiscard]] double inaccurateAbove() const override { return 1e-7; }
    [[nodiscard]] std::shared_ptr<const BodyField> field(bool withDisplacement,
                                                         bool withStress) const override;
    [[nodiscard]] const Expansion& expansion() const { return expansion_; }

private:
    /// The jump that a load causes on free faces, for a unit of its potential and of its resultant.
    struct LoadResponse {
        const Profile* profile;
        Vec3 logarithmic;
        Vec3 stepping;
    };

    [[nodiscard]] LineValue onInterface(double x) const;
    [[nodiscard]] Vec3 jumpOnCrack(double distance) const;

    LineProblem problem_;
    Expansion expansion_;
    Mat3 potentialToJump_;
    std::vector<LoadResponse> responses_;
    double purelyRemoteBeyond_; ///< The series for a remote field ends, but its closed form is exact by then.
};

} // namespace bondline::spectral
