#include "core/analysis/tip.h"

namespace bondline {

TipResults tipResults(const spectral::SpectralSolution& solution) {
    const auto [jump, traction] = solution.at(0);
    const Vec3 modes{traction[1] * jump[1] / 2, traction[0] * jump[0] / 2, traction[2] * jump[2] / 2};
    return {jump, traction, modes[0] + modes[1] + modes[2], modes};
}

} // namespace bondline
