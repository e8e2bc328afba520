#pragma once

#include "core/model/case.h"
#include "core/model/errors.h"

namespace bondline {

// Strain energy must be positive. Each problem names one field under `path` and gives the range
// that the other fields leave for it.

Problems materialProblems(const Material& material, const std::string& path);
Problems bodyProblems(const Body& body, const std::string& path);
Problems interfaceProblems(const Interface& bond, const std::string& path);

} // namespace bondline
