#pragma once

#include "kernels/families/circle/midpoint.hpp"

namespace rasterbench::kernels {

struct ScanlineDisc {
  static constexpr std::string_view name = "scanline";
  static constexpr std::string_view description =
      "The midpoint circle's octant gives each row's span";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Disc& disc) {
    if (surface.clip.intersection(bounding_box(disc)).empty()) return;
    MidpointCircle::walk(
        disc, SpanPen<Pixel>{{}, surface, disc.center, encode<Pixel>(disc.color), disc.radius});
  }

 private:
  template <PixelType Pixel>
  struct SpanPen : NoNotes {
    Surface<Pixel> surface;
    Point center;
    Pixel value;
    int previous_y;

    // Row y is filled only when the octant leaves it, at its full width.
    void plot(int x, int y) {
      fill_mirrored_rows(surface, center, x, y, value);
      if (y != previous_y) fill_mirrored_rows(surface, center, previous_y, x - 1, value);
      previous_y = y;
    }
  };
};

}  // namespace rasterbench::kernels
