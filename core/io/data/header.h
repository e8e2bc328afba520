#pragma once

#include "core/io/data/dialect.h"

namespace bondline::data {

/// The names of `count` columns from the lines just above the first row, or none if no line gives that many.
std::vector<std::string> columnNames(std::span<const Line> above, char separator, std::size_t count);

} // namespace bondline::data
