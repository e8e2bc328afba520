#include "core/solvers/live_solution.h"

#include "core/solvers/layered/layered_solution.h"
#include "core/solvers/spectral/spectral_solution.h"

namespace bondline {

std::function<Vec3(double)> LiveSolution::meanDisplacement() const {
    return [bodies = field(true, false)](double x) {
        return 0.5 * (bodies->at(x, 0.0).displacement + bodies->at(x, -0.0).displacement);
    };
}

std::shared_ptr<const LiveSolution> solveLive(const Case& input) {
    LineProblem problem(input);
    if (problem.isLayered())
        return std::make_shared<layered::LayeredSolution>(std::move(problem));
    return std::make_shared<spectral::SpectralSolution>(std::move(problem));
}

} // namespace bondline
