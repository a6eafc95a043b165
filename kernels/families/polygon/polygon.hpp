#pragma once

#include <algorithm>
#include <concepts>
#include <span>
#include <string>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"
#include "kernels/tiles/sample.hpp"

namespace rasterbench::kernels {

template <>
struct Limits<Polygon> {
  static bool quick_check(std::span<const Polygon> batch, Isa isa = Isa::baseline);
  static std::string fault(const Polygon& polygon);
};

inline Rect with_vertex(const Rect& box, Point vertex) {
  return {std::min(box.left, vertex.x), std::min(box.top, vertex.y), std::max(box.right, vertex.x),
          std::max(box.bottom, vertex.y)};
}

/// The right and bottom vertices lie just outside it, as those edges do.
inline Rect bounding_box(const Polygon& polygon) {
  Rect box = {max_coordinate, max_coordinate, -max_coordinate, -max_coordinate};
  for (const Point point : polygon.points) box = with_vertex(box, point);
  return box;
}

/// Its edges.
template <>
constexpr std::size_t parts_of(const Polygon& primitive) {
  return primitive.points.size();
}

/// Visits the rings that have any points.
void for_each_ring(const Polygon& polygon, std::invocable<std::span<const Point>> auto visit) {
  std::span<const Point> rest = polygon.points;
  for (std::size_t ring = 0; !rest.empty(); ++ring) {
    const std::size_t size = polygon.ring_sizes.empty() ? rest.size() : polygon.ring_sizes[ring];
    if (size > 0) visit(rest.first(size));
    rest = rest.subspan(size);
  }
}

void for_each_edge(const Polygon& polygon, std::invocable<Point, Point> auto visit) {
  for_each_ring(polygon, [&visit](std::span<const Point> ring) {
    Point from = ring.back();
    for (const Point to : ring) {
      visit(from, to);
      from = to;
    }
  });
}

void cover(const Polygon& polygon, const Rect& clip, const SpanVisitor& visit);

}  // namespace rasterbench::kernels
