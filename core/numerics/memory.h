#pragma once

namespace bondline {

/// Has the allocator keep what one solve frees for the next. Fetching it from the system again would take a
/// fifth of the time.
void keepFreedMemory();

} // namespace bondline
