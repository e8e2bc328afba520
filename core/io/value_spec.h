#pragma once

#include <string>
#include <vector>

namespace bondline {

constexpr std::size_t maxSpecCount = 10'000'000;

/// Expands "-1,0,2.5", "from:to:count" or "from:to:count:log". Throws InputError under the path `name`.
std::vector<double> parseSpec(std::string_view spec, const std::string& name);

} // namespace bondline
