#pragma once

#include <array>

#include "kernels/planner/costs.hpp"
#include "kernels/planner/work_estimate.hpp"
#include "kernels/tiles/tiling.hpp"

// The planner. A few samples give an estimate of the work (work_estimate.hpp), and of how long its
// runs of one colour are (color_runs.hpp). For each loop and tiling, a model turns that into a time
// (cost_model.hpp), with costs that were measured (costs.hpp). The plan with the least time wins,
// but a bolder plan must win by a margin. `rasterbench regret` shows how good the choices are.
namespace rasterbench::kernels {

struct Plan {
  Loop loop = Loop::simd;
  Tiling tiling{};
  float nanoseconds = 0;  ///< As estimated. 0 for a batch too small to repay an estimate.
  /// For Loop::masks. The primitives of shorter runs get a plan of their own.
  std::size_t shortest_run = 1;
};

/// Whether a plan may leave some of the execution's threads idle.
enum class ThreadUse : std::uint8_t { all, as_repaid };

/// Some of a family's loops.
class LoopList {
 public:
  LoopList() = default;
  explicit LoopList(Loop only) { add(only); }

  void add(Loop loop) { loops_[size_++] = loop; }
  [[nodiscard]] const Loop* begin() const { return loops_.data(); }
  [[nodiscard]] const Loop* end() const { return loops_.data() + size_; }

 private:
  std::array<Loop, 4> loops_{};
  std::size_t size_ = 0;
};

/// What the planner chooses among.
struct Choices {
  std::size_t family;  ///< Its index in families().
  LoopList loops;
  ThreadUse thread_use;
};

Plan best_plan(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
               const Choices& choices);

/// What `tune` and `regret` need of a family, to time plans of their own choice.
struct Planning {
  /// Those that it has for this format and instruction set.
  LoopList (*loops)(PixelFormat format, Isa isa);
  WorkEstimate (*estimate)(const CanvasView& canvas, const Batch& batch);
  /// The whole call, limits included.
  void (*draw)(const CanvasView& canvas, const Batch& batch, const Execution& execution,
               const Plan& plan);
};

}  // namespace rasterbench::kernels
