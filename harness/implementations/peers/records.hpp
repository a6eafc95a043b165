#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <vector>

#include "rasterbench/plugin.h"

namespace rasterbench::peers {

// The largest coordinate or radius in a record, without its sign.
inline std::int32_t extent(rb_point point) {
  return std::max(std::abs(point.x), std::abs(point.y));
}
inline std::int32_t extent(const rb_line& line) {
  return std::max(extent(line.from), extent(line.to));
}
inline std::int32_t extent(const rb_thick_line& line) {
  return std::max(extent(line.from), extent(line.to)) + line.width;
}
inline std::int32_t extent(const rb_circle& circle) {
  return std::max(extent(circle.center), circle.radius);
}
inline std::int32_t extent(const rb_ellipse& ellipse) {
  return std::max({extent(ellipse.center), ellipse.radius_x, ellipse.radius_y});
}
inline std::int32_t extent(const rb_arc& arc) { return std::max(extent(arc.center), arc.radius); }
inline std::int32_t extent(const rb_bezier& curve) {
  return std::max({extent(curve.points[0]), extent(curve.points[1]), extent(curve.points[2]),
                   extent(curve.points[curve.degree])});
}
inline std::int32_t extent(const rb_polygon& polygon) {
  std::int32_t largest = 0;
  for (const rb_point point : std::span(polygon.points, polygon.point_count)) {
    largest = std::max(largest, extent(point));
  }
  return largest;
}
// A seed is only ever compared with the canvas's sides.
inline std::int32_t extent(const rb_flood& /*fill*/) { return 0; }
inline std::int32_t extent(const rb_boundary& /*fill*/) { return 0; }

/// For a library whose circles are ellipses.
inline rb_ellipse as_ellipse(const rb_circle& circle) {
  return {circle.center, circle.radius, circle.radius, circle.color};
}

struct Corner {
  double x, y;
};

/// For a library that fills a stroke as a polygon. Whole numbers are the centres of pixels.
inline std::array<Corner, 4> corners(rb_point from, rb_point to, double width) {
  const double dy = to.y - from.y;
  const double dx = to.x == from.x && to.y == from.y ? 1 : to.x - from.x;
  const double scale = width / (2 * std::sqrt(dx * dx + dy * dy));
  const Corner side = {-dy * scale, dx * scale};
  return {{{from.x + side.x, from.y + side.y},
           {to.x + side.x, to.y + side.y},
           {to.x - side.x, to.y - side.y},
           {from.x - side.x, from.y - side.y}}};
}

using Ring = std::span<const rb_point>;

/// Visits the rings that have any points.
void for_each_ring(const rb_polygon& polygon, std::invocable<Ring> auto visit) {
  Ring rest(polygon.points, polygon.point_count);
  for (std::size_t ring = 0; !rest.empty(); ++ring) {
    const std::size_t size = polygon.ring_count == 0 ? rest.size() : polygon.ring_sizes[ring];
    if (size > 0) visit(rest.first(size));
    rest = rest.subspan(size);
  }
}

/// Whether the polygon is one ring that turns one way, and round only once.
inline bool is_convex(const rb_polygon& polygon) {
  if (polygon.ring_count > 1) return false;
  std::vector<rb_point> edges;
  for (std::size_t i = 0; i < polygon.point_count; ++i) {
    const rb_point from = polygon.points[i];
    const rb_point to = polygon.points[(i + 1) % polygon.point_count];
    if (from.x != to.x || from.y != to.y) edges.push_back({to.x - from.x, to.y - from.y});
  }
  const auto descends = [](rb_point edge) { return edge.y > 0 || (edge.y == 0 && edge.x > 0); };
  bool turns_left = false;
  bool turns_right = false;
  int reversals = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const rb_point edge = edges[i];
    const rb_point next = edges[(i + 1) % edges.size()];
    const std::int64_t turn = std::int64_t{edge.x} * next.y - std::int64_t{edge.y} * next.x;
    turns_left = turns_left || turn < 0;
    turns_right = turns_right || turn > 0;
    if (descends(edge) != descends(next)) ++reversals;
  }
  return !(turns_left && turns_right) && reversals <= 2;
}

/// Whether a library that knows only the even-odd rule draws this polygon.
inline bool fills_as_evenodd(const rb_polygon& polygon) {
  return polygon.rule == RB_EVENODD || is_convex(polygon);
}

}  // namespace rasterbench::peers
