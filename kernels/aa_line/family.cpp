#include <array>

#include "kernels/aa_line/wu.hpp"
#include "kernels/aa_line/wu_fixed.hpp"
#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {
namespace {

constexpr Kernel blending_reference() {
  Kernel kernel = reference_kernel<AaLine>();
  kernel.draw = blend_by_rule;
  return kernel;
}

}  // namespace

const Family& family_of(std::type_identity<AaLine> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::stroke,
      .set_up = 5.2F,
      .step = 1.03F,
      .survey = 5.4F,
      .cut = 18.6F,
      .rival = ScalarRival{.draw = draw_scalar<AaLine, BlendedLine<FixedPointWuLine>>,
                           .head_start = 45,
                           .set_up = 17,
                           .step = 2.7F}};
  static constexpr std::array kernels = {
      blending_reference(),
      scalar_kernel<AaLine, BlendedLine<WuLine>>(),
      scalar_kernel<AaLine, BlendedLine<FixedPointWuLine>>(),
      simd_kernel<AaLine>("Weighs 16 steps at a time, then blends them from a queue"),
      tiles_kernel<AaLine, costs>(),
      auto_kernel<AaLine, costs>(),
  };
  static constexpr Family family = {.name = "aa-line",
                                    .textbook_kernel = "wu",
                                    .blends = true,
                                    .cover = cover_by_rule<AaLine>,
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
