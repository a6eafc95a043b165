#include "datasets/workloads/beziers.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "datasets/workloads/lines.hpp"

namespace rasterbench::datasets {

PrimitiveList random_beziers(CanvasSize canvas, std::uint64_t seed, int length, ExactCount exact) {
  Random random(seed);
  const auto between_ends = [&](int from, int to, int pixels) {
    const int middle = (from + to) / 2;
    return random.between(std::max(middle - length, 0), std::min(middle + length, pixels - 1));
  };
  const auto control_for = [&](const Line& ends) {
    const int x = between_ends(ends.from.x, ends.to.x, canvas.width);
    return Point{x, between_ends(ends.from.y, ends.to.y, canvas.height)};
  };
  // On average a curve has 4/3 as many pixels as the line between its ends.
  std::vector<Bezier> curves(scaled_count(outline_pixels / (4 * length / 3 + 1), canvas, exact));
  for (Bezier& curve : curves) {
    const Line ends = random_line(random, canvas, length);
    const Point control = control_for(ends);
    curve = random.coin()
                ? Bezier::quadratic(ends.from, control, ends.to, ends.color)
                : Bezier::cubic(ends.from, control, control_for(ends), ends.to, ends.color);
  }
  return PrimitiveList(std::move(curves));
}

}  // namespace rasterbench::datasets
