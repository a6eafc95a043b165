#pragma once

#include <span>

#include "kernels/planner/costs.hpp"
#include "kernels/planner/work_estimate.hpp"
#include "kernels/tiles/tiling.hpp"

// The planner. A few samples give an estimate of the work (work_estimate.hpp). For each loop and
// tiling, the model turns that into amounts (cost_model.hpp), and the measured costs turn those
// into a time (costs.hpp). The plan is the one with the least.
namespace rasterbench::kernels {

struct Plan {
  Loop loop = Loop::simd;
  Tiling tiling{};
  float nanoseconds = 0;  ///< As estimated. 0 for a batch too small to repay an estimate.
};

/// Whether a plan may leave some of the execution's threads idle.
enum class ThreadUse : std::uint8_t { all, as_repaid };

/// What the planner chooses among.
struct Choices {
  std::size_t family;  ///< Its index in families().
  std::span<const Loop> loops;
  ThreadUse thread_use;
};

Plan best_plan(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
               const Choices& choices);

/// What `tune` needs of a family, to time plans of its own choice.
struct Planning {
  bool has_blocks;
  WorkEstimate (*estimate)(const CanvasView& canvas, const Batch& batch);
  /// The whole call, limits included.
  void (*draw)(const CanvasView& canvas, const Batch& batch, const Execution& execution,
               const Plan& plan);
};

}  // namespace rasterbench::kernels
