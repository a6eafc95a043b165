#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/line/bresenham.hpp"
#include "kernels/line/bresenham_branchless.hpp"
#include "kernels/line/dda.hpp"
#include "kernels/line/dda_fixed.hpp"
#include "kernels/line/dda_slope.hpp"
#include "kernels/line/dda_truncate.hpp"
#include "kernels/line/direct.hpp"
#include "kernels/line/double_step.hpp"
#include "kernels/line/few.hpp"
#include "kernels/line/line.hpp"
#include "kernels/line/midpoint.hpp"
#include "kernels/line/run_slice.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Line> /*tag*/) {
  static constexpr Costs costs = {.coverage = Coverage::stroke,
                                  .set_up = 1.7F,
                                  .step = 0.145F,
                                  .survey = 2.3F,
                                  .cut = 7.4F,
                                  .rival = ScalarRival{.draw = draw_few_lines,
                                                       .head_start = 129,
                                                       .set_up = 17,
                                                       .step = 0.38F,
                                                       .takes_fewer_than = 4}};
  static constexpr std::array kernels = {
      reference_kernel<Line>(),
      scalar_kernel<Line, FloatingLine<DirectLine>>(),
      scalar_kernel<Line, FloatingLine<DdaLine>>(),
      scalar_kernel<Line, FloatingLine<SlopeDdaLine>>(),
      scalar_kernel<Line, FloatingLine<TruncatingDdaLine>>(),
      scalar_kernel<Line, FloatingLine<DoubleDdaLine>>(),
      scalar_kernel<Line, SteppedLine<FixedPointDdaLine>>(),
      scalar_kernel<Line, SteppedLine<BresenhamLine>>(),
      scalar_kernel<Line, SteppedLine<BranchlessBresenhamLine>>(),
      scalar_kernel<Line, SteppedLine<MidpointLine>>(),
      scalar_kernel<Line, SteppedLine<RunSliceLine>>(),
      scalar_kernel<Line, SteppedLine<DoubleStepLine>>(),
      simd_kernel<Line>("Steps a vector of lines, or of equal pieces of them, at once"),
      tiles_kernel<Line, costs>(),
      auto_kernel<Line, costs>(),
  };
  static constexpr Family family = {.name = "line",
                                    .textbook_kernel = "bresenham",
                                    .cover = cover_by_rule<Line>,
                                    .kernels = kernels};
  return family;
}

void draw_long_line(const CanvasView& canvas, const Rect& clip, const Line& line) {
  with_surface(canvas, clip, [&line](auto surface) {
    SteppedLine<FixedPointDdaLine, FetchingStepper>::draw(surface, line);
  });
}

}  // namespace rasterbench::kernels
