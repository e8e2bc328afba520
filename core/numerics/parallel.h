#pragma once

#include <functional>

namespace bondline {

std::size_t availableThreads();

/// Calls `work` for every index below `count`, on this thread and up to `threads` − 1 others.
/// The first exception stops the rest, and is thrown again here.
void parallelFor(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& work);

} // namespace bondline
