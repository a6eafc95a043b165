#include "kernels/tiles/caches.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>

namespace rasterbench::kernels {
namespace {

/// Addresses this far apart lie in one set of the first level.
constexpr float way_bytes = 4096;

bool is_intel() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  return __builtin_cpu_is("intel");
#else
  return false;
#endif
}

/// The sizes of a core's first two levels of data cache, or typical ones.
std::array<float, 2> cache_bytes() {
#if defined(_SC_LEVEL2_CACHE_SIZE)
  const long first = sysconf(_SC_LEVEL1_DCACHE_SIZE);
  const long second = sysconf(_SC_LEVEL2_CACHE_SIZE);
  if (first > 0 && second > 0) return {static_cast<float>(first), static_cast<float>(second)};
#endif
  return {48e3F, 1e6F};
}

/// A Xeon's third level is several times as far away as a Zen 5's, so bands repay far more there.
Caches detect_caches() {
  const auto [first, second] = cache_bytes();
  // Few batches write all of a band, and pages do not spread evenly over the second level.
  const float in_first = 1.21F * first;
  const float in_second = 0.83F * second;
  const float ways = first / way_bytes;
  if (is_intel()) return {{{{in_first, 0.79F}, {in_second, 3.1F}, {11.6e6F, 7.2F}}}, ways, 0.92F};
  return {{{{in_first, 0.2F}, {in_second, 0.55F}, {16e6F, 2.6F}}}, ways, 0.3F};
}

}  // namespace

float Caches::conflict_cost(std::ptrdiff_t stride, float rows) const {
  const float crowding = std::min(static_cast<float>(stride & -stride) / way_bytes, 1.0F);
  // The stack and the batch need some ways too.
  const float overflow = std::clamp(4 * rows * crowding / ways - 3.5F, 0.0F, 1.0F);
  return worst_conflict * std::sqrt(crowding) * overflow;
}

const Caches& caches_of_this_cpu() {
  static const Caches caches = detect_caches();
  return caches;
}

}  // namespace rasterbench::kernels
