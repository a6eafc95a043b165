#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "kernels/core/integers.hpp"
#include "kernels/core/rect.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::kernels {

/// An edge being stepped down the rows that it crosses, exactly, in integers.
struct Edge {
  std::int64_t x;      ///< The first pixel at or right of the crossing.
  std::int64_t error;  ///< From -height to -1: x moves one pixel further when it reaches 0.
  Division slope;
  std::int64_t height;
  int top;  ///< The rows crossed inside the clip are top <= y < bottom.
  int bottom;
  int direction;  ///< 1 if the ring runs down this edge, else -1.

  [[nodiscard]] bool crosses_any_row() const { return top < bottom; }

  void step_down() {
    error += slope.remainder;
    const std::int64_t carries = ~(error >> 63);
    x += slope.quotient - carries;
    error -= height & carries;
  }
};

/// The edge at the first row of `clip` that it crosses, if there is one.
inline Edge enter_edge(Point from, Point to, const Rect& clip) {
  Edge edge{};
  edge.direction = from.y < to.y ? 1 : -1;
  if (edge.direction < 0) std::swap(from, to);
  edge.top = std::max(from.y, clip.top);
  edge.bottom = std::min(to.y, clip.bottom);
  if (!edge.crosses_any_row()) return edge;

  const std::int64_t dx = std::int64_t{to.x} - from.x;
  edge.height = std::int64_t{to.y} - from.y;
  edge.slope = floor_divide(dx, edge.height);
  edge.x = from.x;
  edge.error = -1;
  if (edge.top > from.y) {
    const Division skipped = floor_divide((edge.top - from.y) * dx + edge.height - 1, edge.height);
    edge.x += skipped.quotient;
    edge.error = skipped.remainder - edge.height;
  }
  return edge;
}

}  // namespace rasterbench::kernels
