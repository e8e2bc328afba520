#pragma once

#include "core/loads/loading.h"

namespace bondline {

Problems singleLoadProblems(Load load, const std::string& path);

/// Faults of the specimen, of single loads or, when there are none, of their balance.
Problems loadProblems(const Case& input);

/// Whether the problem is the one that `balanced` mends.
bool isImbalance(const Problem& problem);

/// The loads with ∫⟦p⟧ = 0, reached by changing or adding one load on the given face or else on the one that
/// carries less.
std::vector<Load> balanced(std::vector<Load> loads, std::optional<Face> adjustedFace = {});

/// The force and the moment about the tip that the loads leave over, and that the bodies cannot react.
struct Imbalance {
    Vec3 force{};
    double moment = 0;     ///< Anticlockwise.
    double forceShare = 0; ///< Of the loads' size.
    double momentShare = 0;
};

/// Each load must be valid.
Imbalance imbalanceOf(const Case& input);

} // namespace bondline
