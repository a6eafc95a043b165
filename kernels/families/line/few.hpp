#pragma once

#include <algorithm>

#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/line/bresenham_branchless.hpp"
#include "kernels/families/line/dda_fixed.hpp"
#include "kernels/families/line/line.hpp"
#include "kernels/families/line/prefetching.hpp"
#include "kernels/simd/dispatch.hpp"

namespace rasterbench::kernels {

/// The shortest way to draw one line. Returns false unless it is short and lies within the canvas,
/// which also proves that it is within the limits.
[[gnu::flatten]] inline bool draw_short_line(const CanvasView& canvas, const Line& line) {
  const Rect clip = bounds(canvas);
  if (!clip.contains(line.from.x, line.from.y) || !clip.contains(line.to.x, line.to.y))
    return false;
  const LineWalk walk = whole_walk(line);
  // From here on, the DDA's shorter steps repay its division.
  if (walk.n >= 24) return false;
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    BranchlessBresenhamLine::walk(walk,
                                  SurfaceStepper<Pixel>(surface, walk, encode<Pixel>(line.color)));
  });
  return true;
}

/// What `auto` does with too few lines for a vector: the loop that suits the first.
inline void draw_few_lines(const CanvasView& canvas, const Batch& batch,
                           const Execution& execution) {
  if (batch.size() == 0) return;
  const Line& first = batch.as<Line>().front();
  if (batch.size() == 1 && draw_short_line(canvas, first)) return;
  const std::int64_t across = std::abs(std::int64_t{first.to.x} - first.from.x);
  const std::int64_t down = std::abs(std::int64_t{first.to.y} - first.from.y);
  // The DDA's division takes longer than a few of Bresenham's steps.
  if ((across | down) < 4)
    return draw_scalar<Line, SteppedLine<BranchlessBresenhamLine>>(canvas, batch, execution);
  if (down >= 128 && across <= down / 16 && suits_paced_prefetching(canvas.stride()))
    return draw_scalar<Line, SteppedLine<FixedPointDdaLine, PacedStepper>>(canvas, batch,
                                                                           execution);
  // A line this long fills the vectors by itself.
  if (std::max(across, down) >= 768) return draw_simd<Line>(canvas, batch, execution);
  draw_scalar<Line, SteppedLine<FixedPointDdaLine>>(canvas, batch, execution);
}

}  // namespace rasterbench::kernels
