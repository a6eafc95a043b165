#pragma once

#include <string_view>

#include "kernels/core/surface.hpp"
#include "kernels/families/arc/slice.hpp"
#include "kernels/families/conic/extents.hpp"

namespace rasterbench::kernels {

/// Draws any arc or sector, at a cost that follows its visible rows.
template <PixelType Pixel, WedgeShape Shape>
void draw_slices(Surface<Pixel> surface, const Shape& shape) {
  const Rect visible = bounding_box(shape).intersection(surface.clip);
  if (visible.empty()) return;
  const Point center = shape.center;
  const Pixel value = encode<Pixel>(shape.color);
  const Wedge<std::int64_t> wedge = wedge_of(shape.start, shape.sweep);
  const ScalarMath::Contour contour(shape.radius, shape.radius);
  for (int index = 0; index < most_slices; ++index) {
    const Slice<ScalarMath> slice(wedge, index);
    const auto rows =
        slice.rows(shape.radius, visible.top - center.y, visible.bottom - 1 - center.y);
    for (std::int64_t row = rows.first; row <= rows.last; ++row) {
      const auto fill = [&](std::int64_t first, std::int64_t last) {
        surface.fill_clipped(center.y + static_cast<int>(slice.y_of(row)),
                             center.x + static_cast<int>(first),
                             center.x + static_cast<int>(last) + 1, value);
      };
      const QuadrantRun run = quadrant_run(contour, shape.radius, static_cast<int>(row));
      const auto [first, last] = slice.columns(row, run.outer);
      if constexpr (std::same_as<Shape, Sector>) {
        fill(first, last);
      } else {
        fill(first, std::min<std::int64_t>(last, -run.inner));
        fill(std::max<std::int64_t>(first, run.inner), last);
      }
    }
  }
}

/// draw_slices() in baseline code, for the shapes that vector kernels single out.
void draw_wedge_by_rows(const CanvasView& canvas, const Rect& clip, const Arc& arc);
void draw_wedge_by_rows(const CanvasView& canvas, const Rect& clip, const Sector& sector);

struct ScanlineSector {
  static constexpr std::string_view name = "scanline";
  static constexpr std::string_view description =
      "Cuts the disc's spans at the two bounds, in the swept rows only";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Sector& sector) {
    draw_slices(surface, sector);
  }
};

}  // namespace rasterbench::kernels
