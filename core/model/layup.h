#pragma once

#include <span>
#include <string>
#include <vector>

namespace bondline {

/// The ply angles of a layup in the usual notation, such as "[0/45/-45/90]2s" or "[0_2/±45]s", in the order
/// written. Throws InputError, with no path.
std::vector<double> parseLayup(std::string_view text);

/// A short text that parses to exactly these angles.
std::string formatLayup(std::span<const double> plies);

} // namespace bondline
