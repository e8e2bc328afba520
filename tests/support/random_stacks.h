#pragma once

#include "core/solvers/live_solution.h"
#include "tests/support/random_cases.h"

namespace bondline::test {

/// Admissible layered cases from a seed: cracks of 0.1 to 1,000 thicknesses, thickness ratios to 1,000 and
/// contrasts of stiffness to 1e4.
class RandomStacks {
public:
    explicit RandomStacks(unsigned seed) : random_(seed) {}

    /// Two free bodies, with no load.
    Case nextArms();
    Case nextSpecimen();
    /// Any kinds of body, under face loads.
    Case nextLoaded();

    RandomCases& random() { return random_; }

private:
    bool chance(double share) { return random_.uniform(0, 1) < share; }
    Layer layer(double depth, double modulus);
    Body body(double depth);
    Load load(Face face, double reach);

    RandomCases random_;
};

/// The largest difference of two solutions, as the error estimate measures it.
double layeredDifference(const LiveSolution& solution, const LiveSolution& better);

} // namespace bondline::test
