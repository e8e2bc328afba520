#pragma once

#include "core/loads/profile.h"
#include "core/model/errors.h"

namespace bondline {

constexpr std::size_t maxLoads = 200;

struct FaceLoad {
    Face face = Face::Both;
    Vec3 amplitude{};
    std::shared_ptr<const Profile> profile;

    [[nodiscard]] bool actsOn(Face side) const { return face == side || face == Face::Both; }
    /// Its weight in ⟨p⟩ = (p⁺ + p⁻)/2.
    [[nodiscard]] double meanShare() const { return face == Face::Both ? 1 : 0.5; }
};

/// The sum of a case's loads.
class Loading {
public:
    /// Each load must be valid by itself.
    explicit Loading(const std::vector<Load>& loads);

    [[nodiscard]] const std::vector<FaceLoad>& faceLoads() const { return faceLoads_; }

    /// p on the upper or the lower face, at x < 0.
    [[nodiscard]] Vec3 onFace(Face side, double x) const;
    /// ⟨p⟩ at x < 0.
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
    Interval scales_{1, 1};
    double reach_ = 5;
};

/// Faults of single loads or, when there are none, of their balance.
Problems loadProblems(const Case& input);

/// Whether the problem is the one that `balanced` mends.
bool isImbalance(const Problem& problem);

/// The loads with ∫⟦p⟧ = 0, reached by changing or adding one load on the face that carries less.
std::vector<Load> balanced(std::vector<Load> loads);

} // namespace bondline
