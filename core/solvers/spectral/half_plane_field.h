#pragma once

#include "core/elasticity/stroh_modes.h"
#include "core/numerics/ray_sum.h"
#include "core/solvers/spectral/spectral_solution.h"

namespace bondline::spectral {

/// The field of two half-planes, continued from the line solution with no mesh.
/// Displacements vanish far away or, under a remote field, are measured from the middle of the tip.
class HalfPlaneField final : public BodyField {
public:
    /// Preparing takes a few milliseconds for each of the two parts.
    HalfPlaneField(std::shared_ptr<const SpectralSolution> solution, bool withDisplacement, bool withStress);

    [[nodiscard]] FieldValue at(double x, double y) const override;
    [[nodiscard]] double quantityAt(double x, double y, FieldQuantity quantity) const override;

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

    [[nodiscard]] Vector surfaceIntegral(const Potential& potential, const Side& side, double x,
                                         Complex offset, Complex interfaceFactor) const;
    [[nodiscard]] FieldValue regularValue(const Side& side, double x, double depth,
                                          bool withDisplacement = true) const;
    [[nodiscard]] FieldValue limitAtSingularity(const Side& side, double x) const;

    std::shared_ptr<const SpectralSolution> solution_;
    std::optional<Potential> logarithmic_;
    std::optional<Potential> cauchy_;
    std::array<Side, 2> sides_;
    std::vector<double> singularPoints_; ///< Ascending.
};

} // namespace bondline::spectral
