#pragma once

#include "core/analysis/result.h"
#include "core/elasticity/stroh_modes.h"
#include "core/model/tool_settings.h"
#include "core/numerics/ray_sum.h"

namespace bondline {

/// σ11, σ22, σ33, σ23, σ13, σ12
using Stress = std::array<double, 6>;

struct FieldValue {
    Vec3 displacement{};
    Stress stress{};

    [[nodiscard]] double of(FieldQuantity quantity) const;
};

/// Displacement and stress anywhere in the two bodies, continued from the line solution with no mesh.
/// Displacements vanish far away or, under a remote field, are measured from the middle of the tip.
class BodyField {
public:
    /// Preparing takes a few milliseconds for each of the two parts.
    BodyField(ResultPtr result, bool withDisplacement, bool withStress);

    /// y = 0 is the upper body's surface, and y = −0 the lower one's. Values that are unbounded there are
    /// infinite.
    [[nodiscard]] FieldValue at(double x, double y) const;
    /// The same as at(x, y).of(quantity), but computes only the part that is needed.
    [[nodiscard]] double quantityAt(double x, double y, FieldQuantity quantity) const;

private:
    using Vector = RaySum<3>::Values;

    /// ∫ t(s) k(z − s) ds over a body's whole surface, for k = 1/z or ln z.
    struct Potential {
        RaySum<3> ofInterface;
        std::vector<PlaneFunction> ofLoads;
    };

    struct Side {
        Face face;
        std::array<StrohMode, 3> modes;
        Vec3 tipDisplacement{};
    };

    [[nodiscard]] Vector surfaceIntegral(const Potential& potential, const Side& side, Complex z,
                                         Complex interfaceFactor) const;
    [[nodiscard]] FieldValue regularValue(const Side& side, double x, double depth,
                                          bool withDisplacement = true) const;
    [[nodiscard]] FieldValue limitAtSingularity(const Side& side, double x) const;

    ResultPtr result_;
    std::optional<Potential> logarithmic_;
    std::optional<Potential> cauchy_;
    std::array<Side, 2> sides_;
    std::vector<double> singularPoints_; ///< Ascending.
};

} // namespace bondline
