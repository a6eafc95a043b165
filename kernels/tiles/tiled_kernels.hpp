#pragma once

#include "kernels/simd/dispatch.hpp"
#include "kernels/tiles/bands.hpp"
#include "kernels/tiles/plan.hpp"

namespace rasterbench::kernels {

template <FamilyMember P>
void draw_as_planned(const CanvasView& canvas, const Batch& batch, const Execution& execution,
                     const TilePlan& plan) {
  if (plan.bands == 1 || batch.size() > largest_banded_batch)
    return draw_simd<P>(canvas, batch, execution);
  draw_in_bands(execution.isa, canvas, plan, batch.as<P>());
}

template <FamilyMember P, const Costs& costs>
void draw_tiles(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  const Load load = estimate_load(canvas, batch.as<P>(), costs.coverage);
  draw_as_planned<P>(canvas, batch, execution, plan_bands({costs, load, canvas, execution}));
}

/// Not inlined, so that the shortcuts before it need no stack frame.
template <FamilyMember P, const Costs& costs>
[[gnu::noinline]] void draw_by_estimate(const CanvasView& canvas, const Batch& batch,
                                        const Execution& execution) {
  const Load load = estimate_load(canvas, batch.as<P>(), costs.coverage);
  const std::optional<TilePlan> plan = plan_threads_and_bands({costs, load, canvas, execution});
  if (plan) return draw_as_planned<P>(canvas, batch, execution, *plan);
  if constexpr (costs.rival) costs.rival->draw(canvas, batch, execution);
}

/// Quicker than a whole estimate, for a primitive on its own. It writes no cache line twice, so
/// bands could only help it by sharing it out.
template <FamilyMember P, const Costs& costs>
[[gnu::flatten]] decltype(Kernel::draw) choose_for_lone(const CanvasView& canvas,
                                                        const P& primitive,
                                                        const Execution& execution) {
  if (!costs.rival && (costs.is_thin || execution.threads == 1)) return draw_simd<P>;
  Load load;
  load.add(sample_of(primitive), {}, costs.coverage, canvas, 1);
  if (load.parts + load.steps + load.cache_lines >= 5000) return draw_by_estimate<P, costs>;
  if constexpr (costs.rival) {
    if (costs.rival->cost(load) < arithmetic_cost({costs, load, canvas, execution}))
      return costs.rival->draw;
  }
  return draw_simd<P>;
}

template <FamilyMember P, const Costs& costs>
void draw_automatically(const CanvasView& canvas, const Batch& batch, const Execution& execution) {
  if constexpr (costs.rival) {
    if (batch.size() < costs.rival->takes_fewer_than)
      return costs.rival->draw(canvas, batch, execution);
  }
  if (batch.size() != 1) return draw_by_estimate<P, costs>(canvas, batch, execution);
  choose_for_lone<P, costs>(canvas, batch.as<P>().front(), execution)(canvas, batch, execution);
}

/// The registry row of `tiles`, for any family with draw_vectorized() and bounding_box().
template <FamilyMember P, const Costs& costs>
constexpr Kernel tiles_kernel() {
  return {.name = "tiles",
          .technique = Technique::tiles,
          .description = "simd on bands of rows that fit the cache, in parallel",
          .draw = draw_tiles<P, costs>};
}

template <FamilyMember P, const Costs& costs>
constexpr Kernel auto_kernel() {
  return {.name = "auto",
          .technique = Technique::automatic,
          .description = "Whichever exact kernel suits the batch, on as many threads as it repays",
          .draw = draw_automatically<P, costs>};
}

}  // namespace rasterbench::kernels
