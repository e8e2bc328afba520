#pragma once

#include "core/solvers/spectral/spectral_solution.h"

namespace bondline {

struct TipResults {
    Vec3 jump{};
    Vec3 traction{};
    double g = 0;  ///< The energy release rate, ½ t(0)·⟦u⟧(0).
    Vec3 gModes{}; ///< Its terms in the order of the modes I, II, III, which are components 2, 1, 3.
};

TipResults tipResults(const spectral::SpectralSolution& solution);

} // namespace bondline
