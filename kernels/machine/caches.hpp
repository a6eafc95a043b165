#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace rasterbench::kernels {

inline constexpr float cache_line_bytes = 64;
/// Addresses this far apart lie in one set of the first level.
inline constexpr std::size_t cache_way_bytes = 4096;

/// The bytes of a core's first two levels of data cache.
struct CacheSizes {
  std::size_t first;
  std::size_t second;
  /// About how many bytes lie in the pages that it can look up quickly. Most cores hold 2,048 pages
  /// in their translation buffer, and some of those go to other data.
  std::size_t pages = 6'600'000;

  friend bool operator==(const CacheSizes&, const CacheSizes&) = default;
};

/// Those of the CPU that the built-in costs are from.
inline constexpr CacheSizes typical_cache_sizes = {48 << 10, 1 << 20, 12'000'000};

/// What Linux lists for the first CPU, if it lists both. Tests give another `root`.
std::optional<CacheSizes> listed_cache_sizes(std::string_view root = "/");

/// This machine's, or else the typical ones.
const CacheSizes& cache_sizes();

}  // namespace rasterbench::kernels
