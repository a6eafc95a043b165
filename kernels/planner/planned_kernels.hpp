#pragma once

#include <algorithm>
#include <span>

#include "kernels/core/registry.hpp"
#include "kernels/planner/color_runs.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/loops.hpp"

// The kernels that follow a plan, for any family that says what its Loops are.
namespace rasterbench::kernels {

template <const auto& loops>
WorkEstimate estimate_batch(const CanvasView& canvas, const Batch& batch) {
  const auto primitives = batch.as<PrimitiveOf<loops>>();
  WorkEstimate work = estimate_work(canvas, primitives, loops.coverage);
  if (loops.has_masks && !primitives.empty()) work.run_length = usual_run_length(primitives);
  return work;
}

template <const auto& loops>
std::size_t family_index() {
  static const std::size_t index = index_of(family_of<PrimitiveOf<loops>>());
  return index;
}

template <const auto& loops>
Plan plan_among(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
                const LoopList& choices, ThreadUse thread_use) {
  return best_plan(work, canvas, execution, {family_index<loops>(), choices, thread_use});
}

/// The best bands for `wanted` on all the execution's threads. Without blocks, simd stands in.
template <const auto& loops, Loop wanted>
Plan plan_for_loop(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  const bool suits = wanted != Loop::blocks || suits_blocks(canvas.format(), execution.isa);
  return plan_among<loops>(estimate_batch<loops>(canvas, batch), canvas, execution,
                           LoopList(suits ? wanted : Loop::simd), ThreadUse::all);
}

/// The same for masks. But where runs are so short or sparse that painting them would take most of
/// the time, simd stands in. So the time always follows the pixels, and not the canvas.
template <const auto& loops>
Plan plan_for_masks(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  const WorkEstimate work = estimate_batch<loops>(canvas, batch);
  const auto plan_for = [&](Loop loop) {
    return plan_among<loops>(work, canvas, execution, LoopList(loop), ThreadUse::all);
  };
  const Plan marking = plan_for(Loop::masks);
  const Plan drawing = plan_for(Loop::simd);
  const bool has_runs = work.run_length >= std::min(shortest_marked_run, batch.size());
  return has_runs && marking.nanoseconds <= 2 * drawing.nanoseconds ? marking : drawing;
}

/// Little work repays no bands, copies or threads, and not even the search among those. The choice
/// is then between two loops, and needs no model of the caches.
template <const auto& loops>
Plan plan_little(const WorkEstimate& work, const Execution& execution) {
  const FamilyCosts& costs = costs_of(execution).families[family_index<loops>()];
  const auto plan_for = [&](Loop loop) {
    const Terms amounts = whole_amounts(work, loop, execution.isa);
    return Plan{loop, {}, total(amounts, costs[slot_of(loop, execution.isa)])};
  };
  const Plan simd = plan_for(Loop::simd);
  const Plan scalar = plan_for(Loop::scalar);
  return has_scalar<loops>() && scalar.nanoseconds < simd.nanoseconds ? scalar : simd;
}

template <const auto& loops, bool may_mark = true>
[[gnu::flatten]] Plan plan_automatically(const CanvasView& canvas, const Batch& batch,
                                         const Execution& execution) {
  constexpr float little = 10'000;
  if (batch.size() <= loops.few) return {.loop = loops.few_loop};
  const auto primitives = batch.as<PrimitiveOf<loops>>();
  WorkEstimate work = estimate_work(canvas, primitives, loops.coverage);
  if (work.parts + work.steps + work.cache_lines < little)
    return plan_little<loops>(work, execution);
  if (loops.has_masks && may_mark) work.run_length = usual_run_length(primitives);
  return plan_among<loops>(
      work, canvas, execution,
      loops_of<loops>(canvas.format(), execution.isa, work.run_length >= shortest_marked_run),
      ThreadUse::as_repaid);
}

template <const auto& loops>
void draw_as_planned(const CanvasView& canvas, const Batch& batch, const Execution& execution,
                     const Plan& plan) {
  using Primitives = std::span<const PrimitiveOf<loops>>;
  const auto draw = [&](Primitives some, const Plan& their_plan) {
    draw_in_loop<loops>(canvas, some, execution, their_plan.loop, their_plan.tiling);
  };
  const Primitives all = batch.as<PrimitiveOf<loops>>();
  if constexpr (loops.has_masks) {
    if (plan.loop == Loop::masks) {
      return for_each_long_run(
          all, plan.shortest_run, execution.isa, [&](Primitives run) { draw(run, plan); },
          [&](Primitives mixed) {
            draw(mixed, plan_automatically<loops, false>(canvas, Batch(mixed), execution));
          });
    }
  }
  if (!is_banded(all.size(), plan.tiling)) check_limits(all, execution.isa);
  draw(all, plan);
}

/// Not inlined, so that a shortcut before it needs no stack frame.
template <const auto& loops, auto plan>
[[gnu::noinline]] void plan_and_draw(const CanvasView& canvas, const Batch& batch,
                                     const Execution& execution) {
  draw_as_planned<loops>(canvas, batch, execution, plan(canvas, batch, execution));
}

template <const auto& loops>
constexpr Kernel tiles_kernel() {
  constexpr auto plan = plan_for_loop<loops, Loop::simd>;
  return {.name = "tiles",
          .technique = Technique::tiles,
          .description = "simd on bands of rows that fit the cache, in parallel",
          .draw = plan_and_draw<loops, plan>,
          .plan = plan};
}

template <const auto& loops>
constexpr Kernel blocks_kernel() {
  constexpr auto plan = plan_for_loop<loops, Loop::blocks>;
  return {.name = "blocks",
          .technique = Technique::tiles,
          .description = "Masked stores to bands copied into 8x8 blocks; gray8, AVX-512 with GFNI",
          .draw = plan_and_draw<loops, plan>,
          .plan = plan,
          .suits = suits_blocks};
}

template <const auto& loops>
constexpr Kernel masks_kernel() {
  return {.name = "masks",
          .technique = Technique::tiles,
          .description = "Marks long runs of one colour in one-bit planes, and paints each once",
          .draw = plan_and_draw<loops, plan_for_masks<loops>>,
          .plan = plan_for_masks<loops>};
}

template <const auto& loops>
constexpr Kernel auto_kernel() {
  return {.name = "auto",
          .technique = Technique::automatic,
          .description = "Whichever exact kernel suits the batch, on as many threads as it repays",
          .draw =
              [](const CanvasView& canvas, const Batch& batch, const Execution& execution) {
                if constexpr (loops.few > 0) {
                  if (batch.size() <= loops.few) return loops.draw_few(canvas, batch, execution);
                }
                plan_and_draw<loops, plan_automatically<loops>>(canvas, batch, execution);
              },
          .plan = plan_automatically<loops>};
}

template <const auto& loops>
inline constexpr Planning planning_of = {
    [](PixelFormat format, Isa isa) { return loops_of<loops>(format, isa, true); },
    estimate_batch<loops>, draw_as_planned<loops>};

}  // namespace rasterbench::kernels
