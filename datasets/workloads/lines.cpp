#include "datasets/workloads/lines.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace rasterbench::datasets {
namespace {

struct Ends {
  int from;
  int to;
};

/// Two of `pixels` coordinates that lie `extent` apart, in either order.
Ends random_ends(Random& random, int extent, int pixels) {
  const int low = random.between(0, pixels - 1 - extent);
  return random.coin() ? Ends{low, low + extent} : Ends{low + extent, low};
}

Line placed_line(Random& random, CanvasSize canvas, bool steep, int major, int minor) {
  const Ends x = random_ends(random, steep ? minor : major, canvas.width);
  const Ends y = random_ends(random, steep ? major : minor, canvas.height);
  return {{x.from, y.from}, {x.to, y.to}, random.color()};
}

Line sloped_line(Random& random, CanvasSize canvas, int length, double slope) {
  const bool steep = slope > 1;
  const double minor_share = steep ? 1 / slope : slope;
  const int minor_room = (steep ? canvas.width : canvas.height) - 1;
  int major = std::min(random.around(length), (steep ? canvas.height : canvas.width) - 1);
  if (major * minor_share > minor_room) major = static_cast<int>(minor_room / minor_share);
  return placed_line(random, canvas, steep, major,
                     static_cast<int>(std::lround(major * minor_share)));
}

Point point_in_triple_box(Random& random, CanvasSize canvas) {
  const int x = random.between(-canvas.width, 2 * canvas.width - 1);
  return {x, random.between(-canvas.height, 2 * canvas.height - 1)};
}

}  // namespace

Line random_line(Random& random, CanvasSize canvas, int length) {
  const bool steep = random.coin();
  const int major_room = (steep ? canvas.height : canvas.width) - 1;
  const int minor_room = (steep ? canvas.width : canvas.height) - 1;
  const int major = std::min(random.around(length), major_room);
  const int minor = random.between(0, std::min(major, minor_room));
  return placed_line(random, canvas, steep, major, minor);
}

PrimitiveList random_lines(CanvasSize canvas, std::uint64_t seed, int length, ExactCount exact) {
  Random random(seed);
  std::vector<Line> lines(scaled_count(outline_pixels / (length + 1), canvas, exact));
  for (Line& line : lines) line = random_line(random, canvas, length);
  return PrimitiveList(std::move(lines));
}

PrimitiveList cached_lines(CanvasSize canvas, std::uint64_t seed, int length, ExactCount exact) {
  // Other workloads shrink with their canvas, but the branch predictor would learn so few lines by
  // heart. These cover the canvas many times over, which no scalar kernel can turn to advantage.
  constexpr int pixels = 1'000'000;
  Random random(seed);
  std::vector<Line> lines(exact.value_or(static_cast<std::size_t>(pixels / (length + 1))));
  for (Line& line : lines) {
    // A floating-point kernel clamps a line that touches the border, and here many would.
    line = random_line(random, {canvas.width - 2, canvas.height - 2}, length);
    for (Point* end : {&line.from, &line.to}) *end = {end->x + 1, end->y + 1};
  }
  return PrimitiveList(std::move(lines));
}

PrimitiveList sloped_lines(CanvasSize canvas, std::uint64_t seed, int length, double slope,
                           ExactCount exact) {
  Random random(seed);
  std::vector<Line> lines(scaled_count(outline_pixels / (length + 1), canvas, exact));
  for (Line& line : lines) line = sloped_line(random, canvas, length, slope);
  return PrimitiveList(std::move(lines));
}

PrimitiveList clipped_lines(CanvasSize canvas, std::uint64_t seed, ExactCount exact) {
  Random random(seed);
  std::vector<Line> lines(scaled_count(4000, canvas, exact));
  for (Line& line : lines) {
    line.from = point_in_triple_box(random, canvas);
    line.to = point_in_triple_box(random, canvas);
    line.color = random.color();
  }
  return PrimitiveList(std::move(lines));
}

}  // namespace rasterbench::datasets
