#include "core/numerics/parallel.h"

#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace bondline {

std::size_t availableThreads() {
    return std::max(1U, std::thread::hardware_concurrency());
}

void parallelFor(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    // A future from std::async waits for its thread when it is destroyed, also if this one throws.
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min(threads, count))
        others.push_back(std::async(std::launch::async, drain));
    drain();
    for (std::future<void>& other : others)
        other.get();
}

} // namespace bondline
