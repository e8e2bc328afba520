#pragma once

#include "core/loads/profile.h"

namespace bondline {

/// Linear between the points and zero outside them; an x given twice makes a step. Throws InputError.
std::shared_ptr<const Profile> tableProfile(const std::vector<double>& x, const std::vector<double>& value);

} // namespace bondline
