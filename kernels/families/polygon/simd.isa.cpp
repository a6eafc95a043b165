// Polygons. The textbook sorts each row's crossings. Here no crossing is sorted: each one flips the
// bits from its column on, and what remains is the row's mask.
//
//     a crossing at column 2    ..######
//     a crossing at column 5    .....###
//     the row, by exclusive or  ..###...
//
// The nonzero rule adds directions in the same way. Lanes are rows, and the masks are stored from a
// queue (simd/mask_queue.hpp). A polygon with few edges keeps its masks in registers (here, and in
// polygon/few_edges.hpp). Any other marks its crossings in a grid (polygon/crossing_grid.hpp).

#include <algorithm>

#include "kernels/families/polygon/crossing_grid.hpp"
#include "kernels/families/polygon/crossings.hpp"
#include "kernels/families/polygon/few_edges.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/tiles/row_range.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// bounding_box(), with the x of points in the even lanes and their y in the odd ones.
Rect box_of(const Polygon& polygon) {
  constexpr std::size_t at_once = lanes / 2;
  const std::span<const Point> points = polygon.points;
  if (points.size() < 16) return bounding_box(polygon);
  Ints low = load_vector(&points[points.size() - at_once]);
  Ints high = low;
#pragma GCC unroll 2
  for (std::size_t i = 0; i + at_once < points.size(); i += at_once) {
    low = xsimd::min(low, load_vector(&points[i]));
    high = xsimd::max(high, load_vector(&points[i]));
  }
#pragma GCC unroll 3
  for (int distance = 2; distance < lanes; distance *= 2) {
    low = xsimd::min(low, permute(low, lane_indices() + distance));
    high = xsimd::max(high, permute(high, lane_indices() + distance));
  }
  const Lanes lows(low);
  const Lanes highs(high);
  return {lows[0], lows[1], highs[0], highs[1]};
}

/// A triangle never winds twice, so the two rules agree on it.
bool parity_decides(const Polygon& polygon) {
  return polygon.rule == FillRule::evenodd || polygon.points.size() == 3;
}

/// Whether the polygon is so small and simple that its masks can stay in a register. FewEdges
/// could draw it too, but its set-up would take nearly as long as the drawing.
bool is_tiny(const Polygon& polygon, const Rect& box) {
  constexpr std::size_t most_points = 8;
  constexpr int most_rows = 64;
  return box.right - mask_columns <= box.left && box.bottom - most_rows <= box.top &&
         polygon.points.size() <= most_points && polygon.ring_sizes.size() <= 1 &&
         parity_decides(polygon);
}

/// Lanes are rows, and each edge flips their bits from its crossing on.
template <PixelType Pixel>
void queue_tiny(MaskQueue<Pixel>& queue, std::span<const Point> ring, const Rect& box,
                const Rect& visible, Ints pattern) {
  const Ints shown_columns = column_range(Ints(0), Ints(visible.width()));
  for (int top = visible.top; top < visible.bottom; top += lanes) {
    const Ints rows = lane_indices() + top;
    Ints masks(0);
    Point from = ring.back();
    for (const Point to : ring) {
      const float slope = static_cast<float>(to.x - from.x) / static_cast<float>(to.y - from.y);
      const Ints below_from = rows - from.y;
      const Ints columns = round_up_crossing(Floats(static_cast<float>(from.x - box.left)),
                                             to_floats(below_from), Floats(slope));
      // A row crosses the edge when it is above exactly one end.
      masks ^= bits_from(columns) & ((below_from ^ (rows - to.y)) >> 31);
      from = to;
    }
    masks = shift_right(masks, visible.left - box.left) & shown_columns;
    queue.push(queue.row_offsets(rows), visible.left,
               xsimd::select(rows < visible.bottom, masks, Ints(0)), pattern, visible.width());
  }
}

template <Cell kind, PixelType Pixel>
void queue_by_grid(MaskQueue<Pixel>& queue, const Polygon& polygon, const Rect& visible,
                   Ints pattern) {
  const int rows = CrossingGrid<kind>::most_rows(visible.width());
  for (Rect strip = visible; strip.top < visible.bottom; strip.top += rows) {
    strip.bottom = std::min(strip.top + rows, visible.bottom);
    CrossingGrid<kind> grid(strip);
    cross_polygon(polygon, strip, grid);
    grid.resolve(queue, pattern);
  }
}

template <PixelType Pixel>
void draw_polygons(Surface<Pixel> surface, std::span<const Polygon> polygons) {
  MaskQueue queue(surface);
  for (const Polygon& polygon : polygons) {
    const Rect box = box_of(polygon);
    Rect visible = box.intersection(surface.clip);
    if (visible.empty()) continue;
    const Ints pattern(repeated<Pixel>(polygon.color));
    if (is_tiny(polygon, box)) {
      queue_tiny(queue, polygon.points, box, visible, pattern);
      continue;
    }
    // On an aligned canvas, no store then straddles two cache lines.
    visible.left = std::max(visible.left & -mask_window<Pixel>, surface.clip.left);
    if (FewEdges::suit(polygon, box)) {
      const FewEdges edges(polygon, box.left);
      if (parity_decides(polygon)) {
        edges.fill<1>(queue, visible, pattern);
      } else {
        edges.fill<FewEdges::winding_bits>(queue, visible, pattern);
      }
    } else if (parity_decides(polygon)) {
      queue_by_grid<Cell::parities>(queue, polygon, visible, pattern);
    } else if (polygon.points.size() <= most_points_for_bytes) {
      queue_by_grid<Cell::windings>(queue, polygon, visible, pattern);
    } else {
      queue_by_grid<Cell::winding>(queue, polygon, visible, pattern);
    }
  }
  queue.flush();
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Polygon> batch,
                                                           int canvas_height, RowRange* ranges) {
  for (const Polygon& polygon : batch)
    *ranges++ = row_range(RASTERBENCH_ISA::box_of(polygon), canvas_height);
}

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Polygon> batch) {
  with_surface(canvas, clip, [&](auto surface) { RASTERBENCH_ISA::draw_polygons(surface, batch); });
}

}  // namespace rasterbench::kernels
