#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace rasterbench::kernels {

inline constexpr float cache_line_bytes = 64;

/// The bytes of a core's first two levels of data cache.
struct CacheSizes {
  std::size_t first;
  std::size_t second;

  friend bool operator==(const CacheSizes&, const CacheSizes&) = default;
};

/// What Linux lists for the first CPU, if it lists both. Tests give another `root`.
std::optional<CacheSizes> listed_cache_sizes(const std::filesystem::path& root = "/");

/// This machine's, or else typical ones.
const CacheSizes& cache_sizes();

}  // namespace rasterbench::kernels
