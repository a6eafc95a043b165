// Everything here is integer arithmetic, so that every compiler and C library gives the same hash.

#include "datasets/workloads/drawings.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "datasets/workloads/counts.hpp"
#include "datasets/workloads/random.hpp"

namespace rasterbench::datasets {
namespace {

/// Places are worked out on a square of this side, which is then stretched over the canvas.
constexpr int whole = 1 << 16;

/// What would lie nearer than `margin` to the border is moved inward.
Point stretched(CanvasSize canvas, std::int64_t x, std::int64_t y, int margin = 0) {
  const auto along = [margin](std::int64_t place, int pixels) {
    return std::clamp(static_cast<int>(place * pixels >> 16), margin, pixels - 1 - margin);
  };
  return {along(x, canvas.width), along(y, canvas.height)};
}

/// Bell-shaped, with a standard deviation of about `spread`.
int bell(Random& random, int spread) {
  int sum = 0;
  for (int draw = 0; draw < 3; ++draw) sum += random.between(-spread, spread);
  return sum;
}

/// A smooth curve of `count` values within ±`height`, with a new random one every `period`.
std::vector<int> rolling(Random& random, std::size_t count, int period, int height) {
  std::vector<int> values;
  for (int from = random.between(-height, height); values.size() < count;) {
    const int to = random.between(-height, height);
    for (std::int64_t step = 0; step < period && values.size() < count; ++step) {
      const std::int64_t eased = step * step * (3 * std::int64_t{period} - 2 * step);
      values.push_back(from + static_cast<int>((to - from) * (eased / period) / period / period));
    }
    from = to;
  }
  return values;
}

}  // namespace

PrimitiveList wireframe_mesh(CanvasSize canvas, std::uint64_t seed) {
  Random random(seed);
  const Color color = random.color();
  const auto columns = static_cast<std::size_t>(canvas.width / 10) + 2;
  const auto rows = static_cast<std::size_t>(canvas.height / 6) + 2;
  const std::vector<int> ridges = rolling(random, columns + rows, 30, whole / 12);
  const std::vector<int> valleys = rolling(random, columns + rows, 17, whole / 20);
  std::vector<Point> vertices;
  for (std::size_t row = 0; row < rows; ++row) {
    // The farthest row comes first, and is three times as far away as the nearest.
    const auto depth = static_cast<std::int64_t>(3 * whole - 2 * row * whole / (rows - 1));
    for (std::size_t column = 0; column < columns; ++column) {
      const auto across = static_cast<std::int64_t>(column * 2 * whole / (columns - 1)) - whole;
      const std::int64_t aside = across + bell(random, 40);
      const std::int64_t drop =
          whole + ridges[column + row] + valleys[column + rows - row] + bell(random, 100);
      vertices.push_back(stretched(canvas, whole / 2 + aside * whole / depth * 49 / 100,
                                   drop * whole / depth * 9 / 8 - whole * 3 / 10));
    }
  }
  std::vector<Line> edges;
  for (std::size_t at = 0; at < vertices.size(); ++at) {
    const auto join = [&](std::size_t other) {
      edges.push_back({vertices[at], vertices[other], color});
    };
    const bool has_right = (at + 1) % columns != 0;
    const bool has_below = at + columns < vertices.size();
    if (has_right) join(at + 1);
    if (has_right && has_below) join(at + columns + 1);
    if (has_below) join(at + columns);
  }
  return PrimitiveList(std::move(edges));
}

PrimitiveList time_series_plot(CanvasSize canvas, std::uint64_t seed) {
  Random random(seed);
  const Color color = random.color();
  const std::size_t segments = 32 * static_cast<std::size_t>(canvas.width);
  const std::vector<int> trend = rolling(random, segments + 1, 6000, whole / 5);
  const std::vector<int> cycle = rolling(random, segments + 1, 150, whole / 10);
  const auto sample = [&](std::size_t index) {
    int value = whole / 2 + trend[index] + cycle[index] + bell(random, whole / 60);
    if (random.between(0, 499) == 0) value -= random.between(0, whole / 4);
    return stretched(canvas, static_cast<std::int64_t>(index * (whole - 1) / segments), value);
  };
  std::vector<Line> lines;
  for (Point from = sample(0); lines.size() < segments; from = lines.back().to)
    lines.push_back({from, sample(lines.size() + 1), color});
  return PrimitiveList(std::move(lines));
}

PrimitiveList network_graph(CanvasSize canvas, std::uint64_t seed) {
  constexpr std::size_t edges_of_node = 4;
  Random random(seed);
  const Color color = random.color();
  std::array<Point, 7> clusters;
  for (Point& center : clusters) {
    center.x = random.between(whole / 8, whole * 7 / 8);
    center.y = random.between(whole / 6, whole * 5 / 6);
  }
  // A node stands in its cluster's list once for each of its edges, so hubs attract new edges.
  std::array<std::vector<Point>, clusters.size()> ends;
  const auto any_index = [&random](std::size_t count) {
    return static_cast<std::size_t>(random.next() % count);
  };
  std::vector<Line> edges;
  for (std::size_t nodes = scaled_count(2500, canvas); nodes > 0; --nodes) {
    const std::size_t home = any_index(clusters.size());
    const int x = clusters[home].x + bell(random, whole / 16);
    const int y = clusters[home].y + bell(random, whole / 12);
    const Point node = stretched(canvas, x, y);
    for (std::size_t edge = 0; edge < edges_of_node; ++edge) {
      std::vector<Point>& others = ends[random.between(0, 3) == 0 ? any_index(ends.size()) : home];
      const Point other = others.empty() ? node : others[any_index(others.size())];
      edges.push_back({node, other, color});
      others.push_back(other);
    }
    ends[home].insert(ends[home].end(), edges_of_node, node);
  }
  return PrimitiveList(std::move(edges));
}

PrimitiveList scatter_plot(CanvasSize canvas, std::uint64_t seed) {
  Random random(seed);
  std::vector<Circle> markers;
  for (const int size : {5, 4, 3, 3}) {
    const int radius = std::min(size, (std::min(canvas.width, canvas.height) - 1) / 2);
    const Color color = random.color();
    const int x = random.between(whole / 4, whole * 3 / 4);
    const int y = random.between(whole / 3, whole * 2 / 3);
    const int tilt = random.between(-10, 10);
    for (std::size_t left = scaled_count(25'000, canvas); left > 0; --left) {
      const int across = bell(random, whole / 10);
      const int down = bell(random, whole / 14) + across * tilt / 10;
      markers.push_back({stretched(canvas, x + across, y + down, radius), radius, color});
    }
  }
  return PrimitiveList(std::move(markers));
}

}  // namespace rasterbench::datasets
