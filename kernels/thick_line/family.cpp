#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/thick_line/bresenham.hpp"
#include "kernels/thick_line/spans.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<ThickLine> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::stroke, .set_up = 2.1F, .step = 0.86F, .survey = 2.5F, .cut = 7.5F};
  static constexpr std::array kernels = {
      reference_kernel<ThickLine>(),
      scalar_kernel<ThickLine, BresenhamThickLine>(),
      scalar_kernel<ThickLine, SpanThickLine>(),
      simd_kernel<ThickLine>("Sets up a vector of lines at once, then solves a vector of rows"),
      tiles_kernel<ThickLine, costs>(),
      auto_kernel<ThickLine, costs>(),
  };
  static constexpr Family family = {.name = "thick-line",
                                    .textbook_kernel = "bresenham",
                                    .fills_area = true,
                                    .cover = cover_by_rule<ThickLine>,
                                    .kernels = kernels};
  return family;
}

void draw_large_line(const CanvasView& canvas, const Rect& clip, const ThickLine& line) {
  with_surface(canvas, clip, [&line](auto surface) { SpanThickLine::draw(surface, line); });
}

}  // namespace rasterbench::kernels
