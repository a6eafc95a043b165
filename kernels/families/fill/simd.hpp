#pragma once

#include <span>

#include "kernels/families/fill/fill.hpp"
#include "kernels/simd/dispatch.hpp"

namespace rasterbench::kernels {

/// Draws a valid batch. simd.isa.cpp specialises it for each instruction set.
template <Isa isa, SeedFill P>
StackPeak fill_vectorized(const CanvasView& canvas, std::span<const P> fills);

template <SeedFill P>
StackPeak draw_simd_fills(const CanvasView& canvas, const Batch& batch,
                          const Execution& execution) {
  check_limits(batch.as<P>());
  return with_isa(execution.isa,
                  [&]<Isa chosen>() { return fill_vectorized<chosen>(canvas, batch.as<P>()); });
}

}  // namespace rasterbench::kernels
