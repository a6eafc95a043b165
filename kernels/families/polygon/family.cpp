#include <algorithm>
#include <array>
#include <cstdlib>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/polygon/scanline.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

/// A few vertices stand for the polygon, but every band goes through all its edges.
template <>
Sample sample_of(const Polygon& primitive) {
  constexpr std::size_t most = 8;
  const std::span<const Point> points = primitive.points;
  const std::size_t count = std::min(points.size(), most);
  Rect box = bounding_box(Polygon{});
  std::int64_t rises = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t index = i * std::max(points.size(), most) / most;
    box = with_vertex(box, points[index]);
    const Point next = points[index + 1 < points.size() ? index + 1 : 0];
    rises += std::abs(std::int64_t{next.y} - points[index].y);
  }
  const std::int64_t all_rows =
      static_cast<std::int64_t>(count) * (std::int64_t{box.bottom} - box.top);
  return {
      box, static_cast<float>(points.size()),
      static_cast<float>(rises) / static_cast<float>(std::max({all_rows, rises, std::int64_t{1}}))};
}

const Family& family_of(std::type_identity<Polygon> /*tag*/) {
  static constexpr Loops<Polygon> loops = {.coverage = Coverage::area,
                                           .scalar = scalar_loop<Polygon, ScanlinePolygon>};
  static constexpr std::array kernels = {
      reference_kernel<Polygon>(),
      scalar_kernel<Polygon, ScanlinePolygon>(),
      simd_kernel<Polygon>("Marks crossings unsorted, and sums them into store masks"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "polygon",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Polygon>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
