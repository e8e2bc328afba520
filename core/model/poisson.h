#pragma once

#include "core/model/case.h"

#include <string_view>

namespace bondline {

/// Of a ply that gives none. Carbon and glass plies have 0.3 to 0.55.
constexpr double assumedNu23 = 0.45;

/// The keys of ν12, ν13 and ν23, each followed by that of its minor ratio.
constexpr std::array<std::array<std::string_view, 2>, 3> poissonKeys{
    {{"nu12", "nu21"}, {"nu13", "nu31"}, {"nu23", "nu32"}}};

/// ν12, ν13 and ν23 of an orthotropic material or a ply, however it gives them.
Vec3 majorPoisson(const Material& material);

/// States one ratio of the same material the other way round, or as it is.
void restatePoisson(Material& material, std::size_t index, bool asMinor);

/// Makes `key` one of the material's numbers, if it is a Poisson's ratio that the material has in another
/// form.
void introducePoisson(Material& material, std::string_view key);

/// A ply with all nine constants written out.
Material plyAsOrthotropic(const Material& ply);

} // namespace bondline
