#include <algorithm>
#include <cmath>
#include <vector>

#include "kernels/core/integers.hpp"
#include "kernels/families/conic/conic.hpp"

namespace rasterbench::kernels {
namespace {

/// round(height · √(1 − t²/width²)). Twice that is the root of a number below 2^41, whose floor a
/// double gives exactly.
int rounded_height(int t, int width, int height) {
  if (width == 0) return height;
  const Int128 width_squared = Int128{width} * width;
  const Int128 square = Int128{4} * height * height * (width_squared - Int128{t} * t);
  const auto twice =
      std::sqrt(static_cast<double>(static_cast<std::int64_t>(square / width_squared)));
  return (static_cast<int>(twice) + 1) / 2;
}

/// The first quadrant's pixels about the origin, each once.
std::vector<Point> quadrant(const Conic& conic) {
  std::vector<Point> pixels;
  for (int x = 0; x <= conic.a; ++x) pixels.push_back({x, rounded_height(x, conic.a, conic.b)});
  for (int y = 0; y <= conic.b; ++y) {
    const int x = rounded_height(y, conic.b, conic.a);
    if (pixels[static_cast<std::size_t>(x)].y != y) pixels.push_back({x, y});
  }
  return pixels;
}

/// Visits the columns from `left` to `right` of the centre, ends included, in rows ±y.
void visit_mirrored(const Conic& conic, int y, int left, int right, const Rect& clip,
                    const SpanVisitor& visit) {
  const auto visit_row = [&](int row) {
    const Rect span =
        clip.intersection({conic.center.x + left, row, conic.center.x + right + 1, row + 1});
    if (!span.empty()) visit(row, span.left, span.right);
  };
  visit_row(conic.center.y + y);
  if (y != 0) visit_row(conic.center.y - y);
}

}  // namespace

void cover_outline(const Conic& conic, const Rect& clip, const SpanVisitor& visit) {
  if (conic.box().intersection(clip).empty()) return;
  for (const Point pixel : quadrant(conic)) {
    visit_mirrored(conic, pixel.y, pixel.x, pixel.x, clip, visit);
    if (pixel.x != 0) visit_mirrored(conic, pixel.y, -pixel.x, -pixel.x, clip, visit);
  }
}

void cover_interior(const Conic& conic, const Rect& clip, const SpanVisitor& visit) {
  if (conic.box().intersection(clip).empty()) return;
  std::vector<int> rightmost(static_cast<std::size_t>(conic.b) + 1);
  for (const Point pixel : quadrant(conic)) {
    int& x = rightmost[static_cast<std::size_t>(pixel.y)];
    x = std::max(x, pixel.x);
  }
  for (int y = 0; y <= conic.b; ++y) {
    const int x = rightmost[static_cast<std::size_t>(y)];
    visit_mirrored(conic, y, -x, x, clip, visit);
  }
}

}  // namespace rasterbench::kernels
