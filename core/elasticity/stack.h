#pragma once

#include "core/model/case.h"

namespace bondline {

struct Ply {
    Voigt compliance{};   ///< In crack axes.
    double thickness = 0; ///< Infinite for a half-plane.
};

/// A body as a list of plies, from the interface outward. Neighbours that are alike are joined.
struct Stack {
    enum class End { Free, Clamped, HalfPlane };

    /// The body must be admissible.
    explicit Stack(const Body& body);

    std::vector<Ply> plies;
    End end;
    double depth; ///< Of all but a half-plane.

    /// The depths at which one ply ends, up to `depth`.
    [[nodiscard]] std::vector<double> boundaries() const;
};

/// Of the layer's ply with this index, in crack axes.
Voigt plyCompliance(const Layer& layer, std::size_t index);

} // namespace bondline
