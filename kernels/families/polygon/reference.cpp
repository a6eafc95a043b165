#include <algorithm>
#include <utility>
#include <vector>

#include "kernels/families/polygon/polygon.hpp"

namespace rasterbench::kernels {
namespace {

struct RowCrossing {
  int x;  ///< The first pixel that has the crossing at or left of it.
  int direction;
};

std::vector<RowCrossing> crossings_of_row(const Polygon& polygon, int y) {
  std::vector<RowCrossing> crossings;
  for_each_edge(polygon, [&](Point from, Point to) {
    if (y < std::min(from.y, to.y) || y >= std::max(from.y, to.y)) return;
    const int direction = from.y < to.y ? 1 : -1;
    if (direction < 0) std::swap(from, to);
    const std::int64_t run = (std::int64_t{y} - from.y) * (std::int64_t{to.x} - from.x);
    const std::int64_t height = std::int64_t{to.y} - from.y;
    const std::int64_t ceiling = run / height + (run % height > 0 ? 1 : 0);
    crossings.push_back({static_cast<int>(from.x + ceiling), direction});
  });
  std::sort(crossings.begin(), crossings.end(),
            [](RowCrossing a, RowCrossing b) { return a.x < b.x; });
  return crossings;
}

}  // namespace

void cover(const Polygon& polygon, const Rect& clip, const SpanVisitor& visit) {
  const Rect box = bounding_box(polygon).intersection(clip);
  for (int y = box.top; y < box.bottom; ++y) {
    const std::vector<RowCrossing> crossings = crossings_of_row(polygon, y);
    int winding = 0;
    for (std::size_t passed = 1; passed < crossings.size(); ++passed) {
      winding += crossings[passed - 1].direction;
      const bool inside = polygon.rule == FillRule::evenodd ? passed % 2 == 1 : winding != 0;
      const int left = std::max(crossings[passed - 1].x, clip.left);
      const int right = std::min(crossings[passed].x, clip.right);
      if (inside && left < right) visit(y, left, right);
    }
  }
}

}  // namespace rasterbench::kernels
