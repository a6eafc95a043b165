#include "kernels/tiles/caches.hpp"

#include <unistd.h>

namespace rasterbench::kernels {
namespace {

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
  auto [first, second] = cache_bytes();
  second *= 0.8F;  // Pages do not spread over it evenly.
  if (is_intel()) return {{{{first, 0.68F}, {second, 3}, {13e6F, 9.3F}}}};
  return {{{{first, 0.2F}, {second, 0.55F}, {16e6F, 2.6F}}}};
}

}  // namespace

const Caches& caches_of_this_cpu() {
  static const Caches caches = detect_caches();
  return caches;
}

}  // namespace rasterbench::kernels
