#include "kernels/families/conic/extents.hpp"

#include <cmath>
#include <cstdlib>

#include "kernels/core/integers.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/simd/masks/planes.hpp"

namespace rasterbench::kernels {
namespace {

struct ExactContour {
  std::int64_t a;
  std::int64_t b;

  // The whole number nearest to the estimate is the answer, or one too many.
  int operator()(int u) const {
    if (b == 0) return static_cast<int>(2 * a);
    const std::int64_t radicand = std::max<std::int64_t>(4 * b * b - std::int64_t{u} * u, 0);
    const double ratio = static_cast<double>(a) / static_cast<double>(b);
    const std::int64_t k = std::llrint(ratio * std::sqrt(static_cast<double>(radicand)));
    return static_cast<int>(Int128{b * b} * (k * k) > Int128{a * a} * radicand ? k - 1 : k);
  }
};

/// Calls `visit(y, left, right)` for each span in the clip's rows. It may overhang the clip's
/// sides.
void for_each_conic_span(const Conic& conic, const Rect& clip, Interior interior,
                         std::invocable<int, int, int> auto visit) {
  const ExactContour contour = {conic.a, conic.b};
  const Rect visible = conic.box().intersection(clip);
  const int x = conic.center.x;
  for (int row = visible.top; row < visible.bottom; ++row) {
    auto [inner, outer] = quadrant_run(contour, conic.b, std::abs(row - conic.center.y));
    if (interior == Interior::filled) inner = 0;
    visit(row, x - outer, x - inner + 1);
    visit(row, x + inner, x + outer + 1);
  }
}

}  // namespace

void draw_conic_by_rows(const CanvasView& canvas, const Rect& clip, const Conic& conic, Color color,
                        Interior interior) {
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    const Pixel value = encode<Pixel>(color);
    for_each_conic_span(conic, clip, interior, [=](int y, int left, int right) {
      surface.fill_clipped(y, left, right, value);
    });
  });
}

void mark_conic_by_rows(const Planes& planes, const Conic& conic) {
  const Rect clip = planes.clip();
  for_each_conic_span(conic, clip, Interior::empty, [&](int y, int left, int right) {
    mark_span(planes, y, std::max(left, clip.left), std::min(right, clip.right));
  });
}

}  // namespace rasterbench::kernels
