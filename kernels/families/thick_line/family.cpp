#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/thick_line/bresenham.hpp"
#include "kernels/families/thick_line/spans.hpp"
// Last, because its templates use the family's bounding_box().
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<ThickLine> /*tag*/) {
  static constexpr Loops<ThickLine> loops = {.coverage = Coverage::stroke};
  static constexpr std::array kernels = {
      reference_kernel<ThickLine>(),
      scalar_kernel<ThickLine, BresenhamThickLine>(),
      scalar_kernel<ThickLine, SpanThickLine>(),
      simd_kernel<ThickLine>("Sets up a vector of lines at once, then solves a vector of rows"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "thick-line",
                                    .textbook_kernel = "bresenham",
                                    .fills_area = true,
                                    .cover = cover_by_rule<ThickLine>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

void draw_large_line(const CanvasView& canvas, const Rect& clip, const ThickLine& line) {
  with_surface(canvas, clip, [&line](auto surface) { SpanThickLine::draw(surface, line); });
}

}  // namespace rasterbench::kernels
