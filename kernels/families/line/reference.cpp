#include <cstdlib>

#include "kernels/core/integers.hpp"
#include "kernels/families/line/line.hpp"

namespace rasterbench::kernels {

void cover(const Line& line, const Rect& clip, const SpanVisitor& visit) {
  const std::int64_t dx = std::int64_t{line.to.x} - line.from.x;
  const std::int64_t dy = std::int64_t{line.to.y} - line.from.y;
  const bool along_x = std::abs(dx) >= std::abs(dy);
  const std::int64_t n = std::abs(along_x ? dx : dy);
  const std::int64_t d = std::abs(along_x ? dy : dx);

  // Each column, or row, of the clip holds one step at most.
  const Rect box = bounding_box(line).intersection(clip);
  for (int major = along_x ? box.left : box.top; major < (along_x ? box.right : box.bottom);
       ++major) {
    const Int128 i = std::abs(std::int64_t{major} - (along_x ? line.from.x : line.from.y));
    const auto moved = static_cast<std::int64_t>(n == 0 ? 0 : (2 * i * d + n) / (Int128{2} * n));
    const int x = along_x ? major : static_cast<int>(line.from.x + (dx < 0 ? -moved : moved));
    const int y = along_x ? static_cast<int>(line.from.y + (dy < 0 ? -moved : moved)) : major;
    if (clip.contains(x, y)) visit(y, x, x + 1);
  }
}

}  // namespace rasterbench::kernels
