#pragma once

#include "core/loads/profile.h"

namespace bondline {

/// An expression in x, in muParser's syntax, fitted by polynomials to about 1e-12 of its size.
/// Throws InputError if it does not parse, or is not finite on the range.
std::shared_ptr<const Profile> formulaProfile(const std::string& expression, Interval range);

} // namespace bondline
