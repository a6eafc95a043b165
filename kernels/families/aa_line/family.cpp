#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/aa_line/wu.hpp"
#include "kernels/families/aa_line/wu_fixed.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {
namespace {

constexpr Kernel blending_reference() {
  Kernel kernel = reference_kernel<AaLine>();
  kernel.draw = blend_by_rule;
  return kernel;
}

}  // namespace

const Family& family_of(std::type_identity<AaLine> /*tag*/) {
  static constexpr Loops<AaLine> loops = {.coverage = Coverage::stroke};
  static constexpr std::array kernels = {
      blending_reference(),
      scalar_kernel<AaLine, BlendedLine<WuLine>>(),
      scalar_kernel<AaLine, BlendedLine<FixedPointWuLine>>(),
      simd_kernel<AaLine>("Weighs 16 steps at a time, then blends them from a queue"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "aa-line",
                                    .textbook_kernel = "wu",
                                    .blends = true,
                                    .cover = cover_by_rule<AaLine>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

void draw_long_line(const CanvasView& canvas, const Rect& clip, const AaLine& line) {
  // Along an axis or a diagonal, every weight is full or 0.
  const LineWalk walk = whole_walk(center_line(line));
  if (walk.d == 0 || walk.d == walk.n) return draw_long_line(canvas, clip, center_line(line));
  with_surface(canvas, clip,
               [&line](auto surface) { BlendedLine<FixedPointWuLine>::draw(surface, line); });
}

}  // namespace rasterbench::kernels
