#include "core/solvers/live_solution.h"

#include "core/solvers/spectral/spectral_solution.h"

namespace bondline {

std::shared_ptr<const LiveSolution> solveLive(const Case& input) {
    return std::make_shared<spectral::SpectralSolution>(LineProblem(input));
}

} // namespace bondline
