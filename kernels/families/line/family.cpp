#include <algorithm>
#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/line/bresenham.hpp"
#include "kernels/families/line/bresenham_branchless.hpp"
#include "kernels/families/line/dda.hpp"
#include "kernels/families/line/dda_fixed.hpp"
#include "kernels/families/line/dda_slope.hpp"
#include "kernels/families/line/dda_truncate.hpp"
#include "kernels/families/line/direct.hpp"
#include "kernels/families/line/double_step.hpp"
#include "kernels/families/line/fallback.hpp"
#include "kernels/families/line/few.hpp"
#include "kernels/families/line/line.hpp"
#include "kernels/families/line/midpoint.hpp"
#include "kernels/families/line/prefetching.hpp"
#include "kernels/families/line/run_slice.hpp"
#include "kernels/machine/float_mode.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Line> /*tag*/) {
  static constexpr Loops<Line> loops = {.coverage = Coverage::stroke,
                                        .scalar = scalar_loop<Line, SteppedLine<FallbackLine>>,
                                        .has_blocks = true,
                                        .has_masks = true,
                                        .few = 3,
                                        .few_loop = Loop::scalar,
                                        .draw_few = draw_few_lines};
  static constexpr std::array kernels = {
      reference_kernel<Line>(),
      scalar_kernel<Line, FloatingLine<DirectLine>>(),
      scalar_kernel<Line, FloatingLine<DdaLine>>(),
      scalar_kernel<Line, FloatingLine<SlopeDdaLine>>(),
      scalar_kernel<Line, FloatingLine<LrintDdaLine>>(),
      scalar_kernel<Line, FloatingLine<TruncatingDdaLine>>(),
      scalar_kernel<Line, FloatingLine<DoubleDdaLine>>(),
      scalar_kernel<Line, SteppedLine<FixedPointDdaLine>>(),
      scalar_kernel<Line, SteppedLine<BresenhamLine>>(),
      scalar_kernel<Line, SteppedLine<BranchlessBresenhamLine>>(),
      scalar_kernel<Line, SteppedLine<MidpointLine>>(),
      scalar_kernel<Line, SteppedLine<RunSliceLine>>(),
      scalar_kernel<Line, SteppedLine<DoubleStepLine>>(),
      simd_kernel<Line>("Steps a vector of lines, or of equal pieces of them, at once"),
      tiles_kernel<loops>(),
      blocks_kernel<loops>(),
      masks_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "line",
                                    .textbook_kernel = "bresenham",
                                    .cover = cover_by_rule<Line>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

void draw_like_first_line(const CanvasView& canvas, const Batch& batch,
                          const Execution& execution) {
  const Line& first = batch.as<Line>().front();
  const std::int64_t across = std::abs(std::int64_t{first.to.x} - first.from.x);
  const std::int64_t down = std::abs(std::int64_t{first.to.y} - first.from.y);
  // The DDA's division takes longer than a few of Bresenham's steps.
  if ((across | down) < 4)
    return draw_scalar<Line, SteppedLine<BranchlessBresenhamLine>>(canvas, batch, execution);
  if (down >= 128 && across <= down / 16 && suits_paced_prefetching(canvas.stride()))
    return draw_scalar<Line, SteppedLine<FixedPointDdaLine, PacedStepper>>(canvas, batch,
                                                                           execution);
  // A line this long fills the vectors by itself.
  if (std::max(across, down) >= 768) {
    const DefaultFloatMode mode;
    return draw_simd<Line>(canvas, batch, execution);
  }
  draw_scalar<Line, SteppedLine<FixedPointDdaLine>>(canvas, batch, execution);
}

void draw_long_line(const CanvasView& canvas, const Rect& clip, const Line& line) {
  with_surface(canvas, clip, [&line](auto surface) {
    SteppedLine<FixedPointDdaLine, PrefetchingStepper>::draw(surface, line);
  });
}

void mark_long_line(const Planes& planes, const Line& line) {
  const LineWalk walk = visible_walk(line, planes.clip());
  Point pixel = walk.first;
  std::int64_t error = walk.error;
  for (std::int64_t step = 0; step < walk.pixels; ++step) {
    mark_span(planes, pixel.y, pixel.x, pixel.x + 1);
    error += 2 * walk.d;
    const bool moves = error >= 2 * walk.n;
    if (moves) error -= 2 * walk.n;
    if (moves || !walk.steep) pixel.x += walk.sign_x;
    if (moves || walk.steep) pixel.y += walk.sign_y;
  }
}

}  // namespace rasterbench::kernels
