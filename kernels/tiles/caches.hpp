#pragma once

#include <array>
#include <cstddef>

namespace rasterbench::kernels {

/// What it costs to write cache lines at random.
struct Caches {
  struct Level {
    float bytes;
    float miss_cost;  ///< In nanoseconds, when many misses overlap.
  };
  /// The last stands for the reach of address translation as much as for a cache.
  std::array<Level, 3> levels;
  float ways = 8;            ///< How many lines each set of the first level holds.
  float worst_conflict = 0;  ///< conflict_cost(), for a tall column that lies in one set.

  /// The nanoseconds that misses add to a cache line written somewhere in this many bytes.
  [[nodiscard]] float miss_cost(float bytes) const {
    float cost = 0;
    for (const Level& level : levels) {
      if (bytes > level.bytes) cost += level.miss_cost * (1 - level.bytes / bytes);
    }
    return cost;
  }

  /// What is added to each cache line of a column of `rows`. The more twos divide the stride, the
  /// fewer of the first level's sets the column lies in, and the sooner its lines evict each other.
  [[nodiscard]] float conflict_cost(std::ptrdiff_t stride, float rows) const;
};

const Caches& caches_of_this_cpu();

}  // namespace rasterbench::kernels
