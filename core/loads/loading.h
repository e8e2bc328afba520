#pragma once

#include "core/loads/shape.h"
#include "core/model/errors.h"

namespace bondline {

constexpr std::size_t maxLoads = 200;

struct FaceLoad {
    Face face = Face::Both;
    Vec3 amplitude{};
    std::shared_ptr<const Profile> profile;

    /// Its weight in ⟨p⟩ = (p⁺ + p⁻)/2.
    [[nodiscard]] double meanShare() const { return face == Face::Both ? 1 : 0.5; }
};

struct RemoteField {
    Vec3 intensity{}; ///< K_II, K_I, K_III
    double length = 0;
};

/// The sum of a case's loads.
class Loading {
public:
    /// Each load must be valid by itself.
    explicit Loading(const std::vector<Load>& loads);

    [[nodiscard]] const std::vector<FaceLoad>& faceLoads() const { return faceLoads_; }
    [[nodiscard]] const std::vector<RemoteField>& remoteFields() const { return remoteFields_; }

    /// p on the upper or the lower face, at x < 0, without the point forces.
    [[nodiscard]] Vec3 onFace(Face side, double x) const;
    /// ⟨p⟩ at x < 0; infinite under a point force.
    [[nodiscard]] Vec3 mean(double x) const;
    /// ∫⟨p⟩
    [[nodiscard]] Vec3 meanResultant() const;
    /// ∫⟦p⟧, which is zero for balanced loads.
    [[nodiscard]] Vec3 imbalance() const;
    /// The sizes of the loads on a face, summed and then averaged over the two faces.
    [[nodiscard]] double size() const;

    /// The union of the profiles' scales; 1 where there is no load.
    [[nodiscard]] Interval scales() const { return scales_; }
    [[nodiscard]] double reach() const { return reach_; }

private:
    std::vector<FaceLoad> faceLoads_;
    std::vector<RemoteField> remoteFields_;
    Interval scales_{1, 1};
    double reach_ = 5;
};

/// The length of the first load, or the distance from the tip to its far end; 1 where there is no load.
double leadingLength(const std::vector<Load>& loads);

/// `regular`, but infinite in each component in which `singularity` is more than the rounding of `size`.
Vec3 withSingularity(Vec3 regular, const Vec3& singularity, double size);

Problems singleLoadProblems(Load load, const std::string& path);

/// Faults of single loads or, when there are none, of their balance.
Problems loadProblems(const Case& input);

/// Whether the problem is the one that `balanced` mends.
bool isImbalance(const Problem& problem);

/// The loads with ∫⟦p⟧ = 0, reached by changing or adding one load on the given face or else on the one that
/// carries less.
std::vector<Load> balanced(std::vector<Load> loads, std::optional<Face> adjustedFace = {});

} // namespace bondline
