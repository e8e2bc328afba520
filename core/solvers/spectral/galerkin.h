#pragma once

#include "core/solvers/line_problem.h"
#include "core/solvers/spectral/rates.h"
#include "core/solvers/tip_state.h"

namespace bondline::spectral {

/// On the interface, t(x) = Σ_j traction_j φ_j(x) and ⟦u⟧(x) = Σ_j jump_j φ_j(x).
struct Expansion {
    Rates rates;
    std::vector<Vec3> traction;
    std::vector<Vec3> jump;
    TipState tip; ///< From the integral identity, which gives twice the digits of the sums above.
};

/// Solves the identity on the line for the interface traction; docs/theory.md derives the equations.
/// Throws RunError if rounding has made the system indefinite.
Expansion solveGalerkin(const LineProblem& problem, Grid grid);

} // namespace bondline::spectral
