#pragma once

#include <array>
#include <optional>

#include "kernels/core/registry.hpp"
#include "kernels/planner/plan.hpp"
#include "kernels/simd/blocks/band.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/tiles/bands.hpp"

// The kernels that follow a plan, for any family that says what its Loops are.
namespace rasterbench::kernels {

template <FamilyMember P>
struct Loops {
  using Primitive = P;

  Coverage coverage;
  /// The scalar fallback, which must set the pixels that the vector code sets.
  void (*scalar)(const CanvasView& canvas, const Rect& clip, std::span<const P> batch);
  bool has_blocks = false;  ///< Whether it has draw_in_blocks().
  /// For up to `few` primitives an estimate would take as long as drawing, so `auto` makes none.
  /// It calls `draw_few`, which is mostly the loop `few_loop`.
  std::size_t few = 0;
  Loop few_loop = Loop::simd;
  decltype(Kernel::draw) draw_few = nullptr;
};

template <const auto& loops>
using PrimitiveOf = typename std::remove_cvref_t<decltype(loops)>::Primitive;

/// The Painter of tiles/bands.hpp for any Loop.
template <const auto& loops>
class LoopPainter {
 public:
  LoopPainter(Loop loop, Isa isa, const CanvasView& canvas, const Rect& band)
      : loop_(loop), isa_(isa), canvas_(canvas), band_(band) {
    if (loop == Loop::blocks) grid_ = open_blocks(canvas, band);
  }

  void draw(std::span<const PrimitiveOf<loops>> batch) {
    if (loop_ == Loop::scalar) return loops.scalar(canvas_, band_, batch);
    if constexpr (loops.has_blocks) {
      if (grid_) batch = batch.subspan(block_loop(*grid_, batch));
      if (batch.empty()) return;
      // After a primitive that does not suit the block layout, the rest of the band is in rows.
      finish();
    }
    draw_in_slabs(isa_, canvas_, band_, batch);
  }

  void finish() {
    if (grid_) close_blocks(canvas_, *grid_);
    grid_.reset();
  }

 private:
  Loop loop_;
  Isa isa_;
  const CanvasView& canvas_;
  Rect band_;
  std::optional<BlockGrid> grid_;
};

template <const auto& loops>
void draw_as_planned(const CanvasView& canvas, const Batch& batch, const Execution& execution,
                     const Plan& plan) {
  using P = PrimitiveOf<loops>;
  const auto painter_for = [&](const Rect& band) {
    return LoopPainter<loops>(plan.loop, execution.isa, canvas, band);
  };
  if (plan.tiling.bands > 1 && batch.size() <= largest_banded_batch) {
    return draw_in_bands(canvas, batch.as<P>(), execution, plan.tiling, painter_for);
  }
  check_limits(batch.as<P>(), execution.isa);
  LoopPainter<loops> painter = painter_for(bounds(canvas));
  painter.draw(batch.as<P>());
  painter.finish();
}

template <const auto& loops>
WorkEstimate estimate_batch(const CanvasView& canvas, const Batch& batch) {
  return estimate_work(canvas, batch.as<PrimitiveOf<loops>>(), loops.coverage);
}

template <const auto& loops>
bool has_blocks_for(const CanvasView& canvas, const Execution& execution) {
  return loops.has_blocks && suits_blocks(canvas.format(), execution.isa);
}

template <FamilyMember P>
std::size_t family_index() {
  static const std::size_t index = index_of(family_of<P>());
  return index;
}

/// The best bands for `wanted` on all the execution's threads. Without blocks, simd stands in.
template <const auto& loops, Loop wanted>
Plan plan_for_loop(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  const Loop loop = has_blocks_for<loops>(canvas, execution) ? wanted : Loop::simd;
  return best_plan(estimate_batch<loops>(canvas, batch), canvas, execution,
                   {family_index<PrimitiveOf<loops>>(), {&loop, 1}, ThreadUse::all});
}

/// A primitive on its own writes no cache line twice, so bands could only help it by sharing it
/// out. Unless it is large, the choice is between two loops, and needs no model of the caches.
template <const auto& loops>
[[gnu::flatten]] std::optional<Plan> plan_lone(const CanvasView& canvas,
                                               const PrimitiveOf<loops>& primitive,
                                               const Execution& execution) {
  constexpr float large = 5000;
  WorkEstimate work = {loops.coverage};
  work.add(sample_of(primitive), {}, canvas, 1);
  if (work.parts + work.steps + work.cache_lines >= large) return std::nullopt;
  const FamilyCosts& costs =
      costs_of(execution).of(family_index<PrimitiveOf<loops>>(), canvas.format());
  const Terms amounts = {
      .call = 1, .part = work.parts, .step = work.steps, .line = work.cache_lines};
  const float scalar = total(amounts, costs[slot_of(Loop::scalar, execution.isa)]);
  const float simd = total(amounts, costs[slot_of(Loop::simd, execution.isa)]);
  return Plan{scalar < simd ? Loop::scalar : Loop::simd, {}, std::min(scalar, simd)};
}

template <const auto& loops>
Plan plan_automatically(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  using P = PrimitiveOf<loops>;
  if (batch.size() <= loops.few) return {.loop = loops.few_loop};
  if (batch.size() == 1) {
    if (const auto plan = plan_lone<loops>(canvas, batch.as<P>().front(), execution)) return *plan;
  }
  static constexpr std::array all = {Loop::scalar, Loop::simd, Loop::blocks};
  const std::span choices = std::span(all).first(has_blocks_for<loops>(canvas, execution) ? 3 : 2);
  return best_plan(estimate_batch<loops>(canvas, batch), canvas, execution,
                   {family_index<P>(), choices, ThreadUse::as_repaid});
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
inline constexpr Planning planning_of = {loops.has_blocks, estimate_batch<loops>,
                                         draw_as_planned<loops>};

}  // namespace rasterbench::kernels
