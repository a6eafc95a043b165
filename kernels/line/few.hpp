#pragma once

#include "kernels/core/scalar_kernel.hpp"
#include "kernels/line/bresenham_branchless.hpp"
#include "kernels/line/dda_fixed.hpp"
#include "kernels/line/line.hpp"

namespace rasterbench::kernels {

/// Fetches each pixel's cache line first, so that misses overlap.
template <PixelType Pixel>
struct FetchingStepper : SurfaceStepper<Pixel> {
  void plot_beside(std::int64_t count) const {
    __builtin_prefetch(this->address_beside(count));
    SurfaceStepper<Pixel>::plot_beside(count);
  }
};

struct FetchingDdaLine : FixedPointDdaLine {
  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Line& line) {
    const LineWalk visible = visible_walk(line, surface.clip);
    if (visible.pixels > 0)
      walk(visible, FetchingStepper<Pixel>{{surface, visible, encode<Pixel>(line.color)}});
  }
};

/// What `auto` does with too few lines for a vector: the scalar loop that suits the first.
inline void draw_few_lines(const CanvasView& canvas, const Batch& batch,
                           const Execution& execution) {
  constexpr int page_bytes = 4096;
  if (batch.size() == 0) return;
  const Line& first = batch.as<Line>().front();
  const std::int64_t across = std::abs(std::int64_t{first.to.x} - first.from.x);
  const std::int64_t down = std::abs(std::int64_t{first.to.y} - first.from.y);
  // The DDA's division takes longer than a few of Bresenham's steps.
  if ((across | down) < 4)
    return draw_scalar<Line, SteppedLine<BranchlessBresenhamLine>>(canvas, batch, execution);
  // Fetching pays once the rows lie in more pages than the first level of translation holds.
  if (down >= 128 && canvas.stride() >= page_bytes)
    return draw_scalar<Line, FetchingDdaLine>(canvas, batch, execution);
  draw_scalar<Line, SteppedLine<FixedPointDdaLine>>(canvas, batch, execution);
}

}  // namespace rasterbench::kernels
