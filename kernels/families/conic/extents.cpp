#include "kernels/families/conic/extents.hpp"

#include <cmath>
#include <cstdlib>

#include "kernels/core/integers.hpp"
#include "kernels/core/surface.hpp"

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

}  // namespace

void draw_conic_by_rows(const CanvasView& canvas, const Rect& clip, const Conic& conic, Color color,
                        Interior interior) {
  const ExactContour contour = {conic.a, conic.b};
  const Rect visible = conic.box().intersection(clip);
  const int x = conic.center.x;
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    const Pixel value = encode<Pixel>(color);
    for (int row = visible.top; row < visible.bottom; ++row) {
      auto [inner, outer] = quadrant_run(contour, conic.b, std::abs(row - conic.center.y));
      if (interior == Interior::filled) inner = 0;
      surface.fill_clipped(row, x - outer, x - inner + 1, value);
      surface.fill_clipped(row, x + inner, x + outer + 1, value);
    }
  });
}

}  // namespace rasterbench::kernels
