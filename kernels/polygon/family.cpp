#include <algorithm>
#include <array>
#include <cmath>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/polygon/scanline.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

/// A few vertices stand for the polygon, but every band goes through all its edges.
template <>
Sample sample_of(const Polygon& primitive) {
  std::array<Point, 8> some;
  const std::size_t size = primitive.points.size();
  const std::size_t count = std::min(size, some.size());
  float rises = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t index = size > count ? i * size / some.size() : i;
    some[i] = primitive.points[index];
    const Point next = primitive.points[index + 1 < size ? index + 1 : 0];
    rises += std::abs(static_cast<float>(next.y) - static_cast<float>(some[i].y));
  }
  const Rect box = bounding_box(Polygon{.points = std::span(some).first(count)});
  const float height = static_cast<float>(box.bottom) - static_cast<float>(box.top);
  return {box, static_cast<float>(size),
          rises / std::max({static_cast<float>(count) * height, rises, 1.0F})};
}

template <>
void note_rows(Isa isa, std::span<const Polygon> batch, int canvas_height, RowRange* ranges) {
  with_isa(isa, [&]<Isa chosen>() { note_polygon_rows<chosen>(batch, canvas_height, ranges); });
}

const Family& family_of(std::type_identity<Polygon> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::area, .set_up = 7.4F, .step = 1.4F, .survey = 1.6F, .cut = 10};
  static constexpr std::array kernels = {
      reference_kernel<Polygon>(),
      scalar_kernel<Polygon, ScanlinePolygon>(),
      simd_kernel<Polygon>("Marks crossings unsorted, and sums them into store masks"),
      tiles_kernel<Polygon, costs>(),
      auto_kernel<Polygon, costs>(),
  };
  static constexpr Family family = {.name = "polygon",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Polygon>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
