#pragma once

#include "kernels/planner/costs.hpp"
#include "kernels/planner/work_estimate.hpp"
#include "kernels/tiles/tiling.hpp"

namespace rasterbench::kernels {

/// Says how much of each of the Terms a way to draw a batch needs. Bands cost a pass for the rows,
/// a scan each, and a second set-up for each part that they cut. They repay that by keeping the
/// pixels in the cache, and by sharing the work out.
class CostModel {
 public:
  CostModel(const WorkEstimate& work, const CanvasView& canvas, const MachineCosts& machine,
            const CacheSizes& caches);

  /// For all threads together.
  [[nodiscard]] Terms amounts(Loop loop, const Tiling& tiling) const;

  /// The wall time, in nanoseconds, of a tiling whose work adds up to `alone`.
  [[nodiscard]] float shared_out(float alone, const Tiling& tiling) const;

  /// The rows of one band.
  [[nodiscard]] float band_rows(Loop loop, const Tiling& tiling) const;

 private:
  void add_row_misses(Terms& amounts, float band_rows) const;

  const WorkEstimate& work_;
  const CanvasView& canvas_;
  const MachineCosts& machine_;
  CacheSizes caches_;
  float row_bytes_;
  float miss_weight_;  ///< What a cache line's miss costs, beside one that lies alone in its row.
};

/// What a call's wall time gains, in nanoseconds, because one thread reads what another has found.
inline float hand_over_cost(const MachineCosts& machine, float primitives, int threads) {
  return machine.hand_over * primitives / static_cast<float>(threads);
}

/// Where `miss_far` sets in: about what the pages that a core can look up quickly hold.
inline constexpr float far_bytes = 12e6F;

/// The nanoseconds that misses add to a cache line written at random somewhere in this many bytes.
float miss_cost(const MachineCosts& machine, const CacheSizes& caches, float bytes);

/// What is added to each cache line of a column of `rows`. The more twos divide the stride, the
/// fewer of the first level's sets the column lies in, and the sooner its lines evict each other.
float conflict_cost(const MachineCosts& machine, const CacheSizes& caches, std::ptrdiff_t stride,
                    float rows);

}  // namespace rasterbench::kernels
