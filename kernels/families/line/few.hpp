#pragma once

#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/line/bresenham_branchless.hpp"
#include "kernels/families/line/line.hpp"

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

/// Draws a few lines with the loop that suits the first. Like draw_short_line(), it works in any
/// floating-point mode, so `draw` spares a single line the cost of checking that.
void draw_like_first_line(const CanvasView& canvas, const Batch& batch, const Execution& execution);

/// What `auto` does with too few lines for a vector.
inline void draw_few_lines(const CanvasView& canvas, const Batch& batch,
                           const Execution& execution) {
  if (batch.size() == 0) return;
  if (batch.size() == 1 && draw_short_line(canvas, batch.as<Line>().front())) return;
  draw_like_first_line(canvas, batch, execution);
}

}  // namespace rasterbench::kernels
