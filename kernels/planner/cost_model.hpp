#pragma once

#include <algorithm>
#include <cmath>

#include "kernels/planner/costs.hpp"
#include "kernels/planner/work_estimate.hpp"
#include "kernels/tiles/tiling.hpp"

// The time of a plan, for all its threads together, is
//
//     own  = parts · part + steps · step + cache lines · line     from the loop's three costs
//     time = √(own² + misses²) + binning                          with the machine's costs
//
// The root stands for overlap: a core computes while it waits, so the longer of the two decides.
// Bands add binning, and parts and steps for each primitive that they cut. They repay that by
// keeping the pixels in the cache, and by sharing the work out.
namespace rasterbench::kernels {

/// What one way to draw a batch needs.
struct Needs {
  Terms amounts;
  // In nanoseconds.
  float misses = 0;
  float binning = 0;
  float scanning = 0;

  [[nodiscard]] float nanoseconds(const LoopCosts& costs) const {
    // In doubles, since a profile's costs may be so large that a float would not hold the square.
    const double own = total(amounts, costs);
    return static_cast<float>(std::sqrt(own * own + double{misses} * misses)) + binning + scanning;
  }
};

constexpr float lanes_of(Isa isa) {
  if (isa == Isa::avx512) return 16;
  return isa == Isa::avx2 ? 8 : 4;
}

/// On the canvas's own rows, without bands.
inline Terms whole_amounts(const WorkEstimate& work, Loop loop, Isa isa) {
  // Most of a scalar loop's set-up is a mispredicted branch. A vector takes as long to set up for
  // one part as for many.
  const float parts = loop == Loop::scalar ? work.parts - 0.6F * work.repeated_parts
                                           : std::max(work.parts, lanes_of(isa));
  // A stroke's pixels are stored one by one. So a level one is little cheaper than one of the usual
  // slope, which writes three cache lines in four steps.
  const float fewest_lines = work.coverage == Coverage::stroke ? 0.75F * work.steps : 0;
  return {parts, work.steps, std::max(work.cache_lines, fewest_lines)};
}

/// The rows of one band.
int rows_of_band(const WorkEstimate& work, const CanvasView& canvas, Loop loop,
                 const Tiling& tiling);

Needs needs_of(const WorkEstimate& work, const CanvasView& canvas, const Costs& costs, Isa isa,
               Loop loop, const Tiling& tiling);

/// The wall time of work that adds up to `alone`, and is handed to threads in `calls` turns.
float shared_out(float alone, float calls, float primitives, const MachineCosts& machine,
                 const Tiling& tiling);

/// What a call's wall time gains, in nanoseconds, because one thread reads what another has found.
inline float hand_over_cost(const MachineCosts& machine, float primitives, int threads) {
  return machine.hand_over * primitives / static_cast<float>(threads);
}

/// How many times Loop::masks paints.
inline float runs_in(const WorkEstimate& work) {
  return std::max(work.primitives / static_cast<float>(work.run_length), 1.0F);
}

/// The nanoseconds that misses add to a cache line written at random somewhere in this many bytes.
float miss_cost(const MachineCosts& machine, const CacheSizes& caches, float bytes);

/// What is added to each cache line of a column of `rows`. The more twos divide the stride, the
/// fewer of the first level's sets the column lies in, and the sooner its lines evict each other.
float conflict_cost(const MachineCosts& machine, const CacheSizes& caches, std::ptrdiff_t stride,
                    float rows);

}  // namespace rasterbench::kernels
