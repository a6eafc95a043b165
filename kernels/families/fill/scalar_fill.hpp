#pragma once

#include <span>

#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/fill/fill.hpp"
#include "kernels/families/fill/region.hpp"
#include "kernels/families/fill/seed_stack.hpp"

namespace rasterbench::kernels {

/// Draws valid fills of any type that has a with_region(), such as TextbookBoundaryFill.
template <Described Algorithm, class Fill>
[[gnu::flatten]] StackPeak fill_with(const CanvasView& canvas, std::span<const Fill> fills) {
  SeedStack stack;
  with_surface(canvas, bounds(canvas), [&](auto surface) {
    for (const Fill& fill : fills) {
      if (!surface.clip.contains(fill.seed.x, fill.seed.y)) continue;
      with_region(surface, fill, [&](Region auto& region) {
        if (!region.is_open(fill.seed.x, fill.seed.y)) return;
        if (fill.neighbors == Neighbors::four) {
          Algorithm::template spread<Neighbors::four>(region, fill.seed, stack);
        } else {
          Algorithm::template spread<Neighbors::eight>(region, fill.seed, stack);
        }
      });
    }
  });
  return stack.peak();
}

template <SeedFill P, Described Algorithm>
StackPeak draw_scalar_fills(const CanvasView& canvas, const Batch& batch,
                            const Execution& /*execution*/) {
  check_limits(batch.as<P>());
  return fill_with<Algorithm>(canvas, batch.as<P>());
}

}  // namespace rasterbench::kernels
