#include "core/numerics/wide.h"

#include <algorithm>
#include <atomic>

namespace bondline::wide {
namespace {

int lanesOfProcessor() {
#ifdef BONDLINE_CHOOSES_VECTORS
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") ? mostLanes : 4;
#endif
    return 2;
}

/// Until this is initialised it reads 0, which chooses the narrowest.
std::atomic<int> chosenLanes = lanesOfProcessor();

} // namespace

int lanesInUse() {
    return chosenLanes.load(std::memory_order_relaxed);
}

void limitLanes(int most) {
    chosenLanes = std::min(most, lanesOfProcessor());
}

void clearUpperHalves() {
#ifdef BONDLINE_CHOOSES_VECTORS
    if (__builtin_cpu_supports("avx"))
        asm volatile("vzeroupper");
#endif
}

} // namespace bondline::wide
