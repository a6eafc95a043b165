#pragma once

#include <algorithm>

#include "kernels/core/scalar_kernel.hpp"
#include "kernels/line/bresenham_branchless.hpp"
#include "kernels/line/dda_fixed.hpp"
#include "kernels/line/fetching.hpp"
#include "kernels/line/line.hpp"
#include "kernels/simd/dispatch.hpp"

namespace rasterbench::kernels {

/// What `auto` does with too few lines for a vector: the loop that suits the first.
inline void draw_few_lines(const CanvasView& canvas, const Batch& batch,
                           const Execution& execution) {
  if (batch.size() == 0) return;
  const Line& first = batch.as<Line>().front();
  const std::int64_t across = std::abs(std::int64_t{first.to.x} - first.from.x);
  const std::int64_t down = std::abs(std::int64_t{first.to.y} - first.from.y);
  // The DDA's division takes longer than a few of Bresenham's steps.
  if ((across | down) < 4)
    return draw_scalar<Line, SteppedLine<BranchlessBresenhamLine>>(canvas, batch, execution);
  if (down >= 128 && across <= down / 16 && suits_paced_fetching(canvas.stride()))
    return draw_scalar<Line, SteppedLine<FixedPointDdaLine, PacedStepper>>(canvas, batch,
                                                                           execution);
  // A line this long fills the vectors by itself.
  if (std::max(across, down) >= 768) return draw_simd<Line>(canvas, batch, execution);
  draw_scalar<Line, SteppedLine<FixedPointDdaLine>>(canvas, batch, execution);
}

}  // namespace rasterbench::kernels
