#pragma once

#include <cstdint>

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

struct ScanlineEllipse {
  static constexpr std::string_view name = "scanline";
  static constexpr std::string_view description =
      "Midpoint tests in integers widen the span from row to row";

  // Row y reaches past column x when (x + 1, y − ½) or (x + ½, y) is inside the ellipse. p is four
  // times the ellipse's equation at whichever lies deeper: the first, and from some point on the
  // second. Changing over at that very point is what makes this exact, and the textbook's not.
  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const FilledEllipse& ellipse) {
    if (surface.clip.intersection(bounding_box(ellipse)).empty()) return;
    const Point center = ellipse.center;
    const Pixel value = encode<Pixel>(ellipse.color);
    const std::int64_t a2 = std::int64_t{ellipse.radius_x} * ellipse.radius_x;
    const std::int64_t b2 = std::int64_t{ellipse.radius_y} * ellipse.radius_y;
    int x = 0;
    int y = ellipse.radius_y;
    const auto second_minus_first = [&] { return a2 * (4 * y - 1) - b2 * (4 * x + 3); };

    std::int64_t p = 4 * b2 - a2 * (4 * y - 1);
    while (y > 0 && second_minus_first() > 0) {
      if (p < 0) {
        ++x;
        p += b2 * (8 * x + 4);
      } else {
        fill_mirrored_rows(surface, center, y, x, value);
        --y;
        p -= a2 * 8 * y;
      }
    }
    for (p += second_minus_first(); y > 0; --y) {
      while (p < 0) {
        ++x;
        p += b2 * 8 * x;
      }
      fill_mirrored_rows(surface, center, y, x, value);
      p -= a2 * (8 * y - 4);
    }
    fill_mirrored_rows(surface, center, 0, ellipse.radius_x, value);
  }
};

}  // namespace rasterbench::kernels
