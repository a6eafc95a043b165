#include "kernels/machine/caches.hpp"

#include <unistd.h>

#include <string>

#include "kernels/machine/cpu.hpp"
#include "kernels/machine/plain_file.hpp"

namespace rasterbench::kernels {
namespace {

/// The C library asks an x86 CPU itself. On Arm it answers 0, and only the kernel's list knows.
CacheSizes find_cache_sizes() {
  if (is_zen_5()) return typical_cache_sizes;
#if defined(_SC_LEVEL2_CACHE_SIZE)
  const long first = sysconf(_SC_LEVEL1_DCACHE_SIZE);
  const long second = sysconf(_SC_LEVEL2_CACHE_SIZE);
  if (first > 0 && second > 0) {
    return {static_cast<std::size_t>(first), static_cast<std::size_t>(second)};
  }
#endif
  return listed_cache_sizes().value_or(typical_cache_sizes);
}

}  // namespace

std::optional<CacheSizes> listed_cache_sizes(std::string_view root) {
  CacheSizes sizes = {0, 0};
  for (int index = 0;; ++index) {
    const auto cache = std::filesystem::path(root) / "sys/devices/system/cpu/cpu0/cache" /
                       ("index" + std::to_string(index));
    int level = 0;
    if (!(open_without_locale(cache / "level") >> level)) break;
    std::string type;
    open_without_locale(cache / "type") >> type;
    std::uint32_t number = 0;
    char unit = 0;
    open_without_locale(cache / "size") >> number >> unit;
    if (type == "Instruction" || (unit != 'K' && unit != 'M')) continue;
    const std::size_t bytes = std::size_t{number} << (unit == 'K' ? 10 : 20);
    if (level == 1) sizes.first = bytes;
    if (level == 2) sizes.second = bytes;
  }
  return sizes.first > 0 && sizes.second > 0 ? std::optional(sizes) : std::nullopt;
}

const CacheSizes& cache_sizes() {
  static const CacheSizes sizes = find_cache_sizes();
  return sizes;
}

}  // namespace rasterbench::kernels
