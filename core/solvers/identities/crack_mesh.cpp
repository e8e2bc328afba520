#include "core/solvers/identities/crack_mesh.h"

#include "core/solvers/identities/convolution.h"

namespace bondline::identities {
namespace {

constexpr double crackRatio = 2.7;
/// The factor by which the error falls with each degree, on elements graded by that ratio.
constexpr double gainPerDegree = 4.1;
constexpr double targetError = 3e-7;

/// The jump goes as ln d beside a point force, as d ln d beside a step, and as d² ln d beside a kink.
/// This is the share of the peak that matters at a relative distance d. Close to a point force nobody looks,
/// and only the effect on the rest of the line counts.
double singularShare(Corner::Kind kind, double d) {
    if (kind == Corner::Kind::Force)
        return std::pow(std::min(1.0, 100 * d), 1.5);
    return std::pow(std::min(1.0, 2 * d), kind == Corner::Kind::Step ? 1 : 2);
}

double smallestShare(Corner::Kind kind) {
    return kind == Corner::Kind::Kink ? 2e-3 : 2e-6;
}

} // namespace

LineMesh crackMesh(const FaceStress& stress, Interval interfaceLengths) {
    const Interval lengths = united(stress.lengths(), interfaceLengths);
    std::vector<Focus> foci{{0, 1e-7 * lengths.from}};
    for (const Corner& corner : stress.corners())
        foci.push_back({corner.at, -corner.at * smallestShare(corner.kind)});
    // Cutting the crack off at X changes the solution by about (length/X). The forms with T on the jump
    // cancel on elements much longer than the interface lengths, which limits X.
    const double farthest = std::min(1e8 * lengths.to, 1e11 * interfaceLengths.from);
    LineMesh mesh = gradedMesh({-farthest, 0}, foci, crackRatio);

    for (Element& element : mesh) {
        const double distance = -element.from;
        double share =
            std::min({1.0, 5 * distance / lengths.from, std::pow(30 * lengths.to / distance, 0.6)});
        // Among the corners an element is far smaller than its distance from the tip, and the nearest corner
        // rules.
        if (element.radius() < 0.02 * distance) {
            share = element.radius() / distance * 1e-3;
            for (const Corner& corner : stress.corners())
                if (std::abs(element.at(0) - corner.at) < 8 * element.radius())
                    share = std::max(share, singularShare(corner.kind, 2 * element.radius() / -corner.at));
        }
        const auto degree =
            static_cast<int>(std::ceil(std::log(share / targetError) / std::log(gainPerDegree))) - 1;
        element.degree = std::clamp(degree, 2, Convolution::highestDegree);
    }
    return refined(mesh,
                   [&](const Element& element) { return stress.unresolvedShare(element) > targetError; });
}

} // namespace bondline::identities
