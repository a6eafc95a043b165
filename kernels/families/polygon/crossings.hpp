#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "kernels/families/polygon/edge.hpp"
#include "kernels/families/polygon/polygon.hpp"
#include "kernels/simd/arithmetic.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Up to this width and height, an edge's crossings are exact in float.
inline constexpr int short_edge_extent = 1024;

/// ceil(start + rows · slope), for a result from 0 to `short_edge_extent`. The true value is a
/// multiple of 1/height and the float one is within 2^-12 of it, so a bias of just under 1 turns
/// truncation into rounding up.
inline Ints round_up_crossing(Floats start, Floats rows, Floats slope) {
  constexpr float bias = 1 - 0.5F / short_edge_extent;
  return truncate(start + bias + rows * slope);
}

/// Takes the crossings in the chosen lanes: a row of the box, a column that may lie outside it, and
/// the edge's direction.
template <class T>
concept CrossingSink = requires(T sink, Ints numbers, Bools chosen) {
  sink.add(numbers, numbers, numbers, chosen);
};

/// An edge too large for floats, stepped in integers.
void cross_long_edge(Point from, Point to, const Rect& box, CrossingSink auto& sink) {
  Edge edge = enter_edge(from, to, box);
  for (int top = edge.top; top < edge.bottom; top += lanes) {
    const int count = std::min(lanes, edge.bottom - top);
    std::array<std::int32_t, lanes> columns{};
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i, edge.step_down()) {
      columns[i] = static_cast<std::int32_t>(edge.x);
    }
    sink.add(lane_indices() + top, load_vector(columns.data()), Ints(edge.direction),
             lane_indices() < count);
  }
}

/// The first `count` edges between `lanes + 1` points. Their first rows are crossed together, which
/// is all that most edges of a detailed outline have; then lanes run down each taller edge.
void cross_edges(const Point* points, int count, const Rect& box, CrossingSink auto& sink) {
  const auto [x0, y0, x1, y1] = load_members(points, sizeof(Point));
  const Ints upper_y = xsimd::min(y0, y1);
  const Ints top = xsimd::max(upper_y, Ints(box.top));
  const Ints bottom = xsimd::min(xsimd::max(y0, y1), Ints(box.bottom));
  const Bools crossing = (top < bottom) & (lane_indices() < count);
  if (!any(crossing)) return;

  const Bools is_long = ((xsimd::abs(x1 - x0) | xsimd::abs(y1 - y0)) & -short_edge_extent) != 0;
  const Bools is_short = crossing & !is_long;
  const Ints left = xsimd::min(x0, x1);
  const Floats start = to_floats(xsimd::select(y0 < y1, x0, x1) - left);
  const Floats slope = to_floats(x1 - x0) / to_floats(xsimd::select(crossing, y1 - y0, Ints(1)));
  const Ints direction = ((y1 - y0) >> 31) | 1;
  sink.add(top, left + round_up_crossing(start, to_floats(top - upper_y), slope), direction,
           is_short);

  for (auto edges = bits_of(crossing & is_long); edges != 0; edges &= edges - 1) {
    const int edge = std::countr_zero(edges);
    cross_long_edge(points[edge], points[edge + 1], box, sink);
  }

  auto edges = bits_of(is_short & (bottom - top > 1));
  if (edges == 0) return;
  const Lanes upper_ys(upper_y);
  const Lanes tops(top);
  const Lanes bottoms(bottom);
  const Lanes lefts(left);
  const Lanes starts(std::bit_cast<Ints>(start));
  const Lanes slopes(std::bit_cast<Ints>(slope));
  const Lanes directions(direction);
  for (; edges != 0; edges &= edges - 1) {
    const int edge = std::countr_zero(edges);
    for (int first = tops[edge] + 1; first < bottoms[edge]; first += lanes) {
      const Ints rows = lane_indices() + first;
      const Ints columns = round_up_crossing(Floats(std::bit_cast<float>(starts[edge])),
                                             to_floats(rows - upper_ys[edge]),
                                             Floats(std::bit_cast<float>(slopes[edge])));
      sink.add(rows, columns + lefts[edge], Ints(directions[edge]), rows < bottoms[edge]);
    }
  }
}

/// Gives `sink` every crossing of the polygon with the rows of `box`, in no particular order.
void cross_polygon(const Polygon& polygon, const Rect& box, CrossingSink auto& sink) {
  for_each_ring(polygon, [&](std::span<const Point> ring) {
    const Point first = ring.front();
    std::array<Point, lanes + 1> closing;
    closing.fill(first);
    const std::size_t open_edges = (ring.size() - 1) / lanes * lanes;
    std::copy(ring.begin() + static_cast<std::ptrdiff_t>(open_edges), ring.end(), closing.begin());
    for (std::size_t edge = 0; edge < ring.size(); edge += lanes) {
      const auto count = static_cast<int>(std::min<std::size_t>(ring.size() - edge, lanes));
      cross_edges(edge < open_edges ? &ring[edge] : closing.data(), count, box, sink);
    }
  });
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
