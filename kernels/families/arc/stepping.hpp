#pragma once

#include <string_view>

#include "kernels/families/arc/rim.hpp"
#include "kernels/families/arc/scanline.hpp"

namespace rasterbench::kernels {

struct SteppingArc {
  static constexpr std::string_view name = "stepping";
  static constexpr std::string_view description =
      "Finds the two end pixels, and takes midpoint steps between them only";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Arc& arc) {
    const Rect box = bounding_box(arc);
    if (arc.radius == 0 || !surface.clip.contains(box)) return draw_slices(surface, arc);
    const Wedge<std::int64_t> wedge = wedge_of(arc.start, arc.sweep);
    const Rim<ScalarMath> rim(arc.radius);
    const std::int64_t first = rim.rank_of(wedge.from);
    const std::int64_t last = rim.rank_of(wedge.to) - 1;
    const std::int64_t diagonal = rim.quarter() / 2;
    const Octant<Pixel> octant = {surface.at(arc.center.x, arc.center.y), arc.radius,
                                  encode<Pixel>(arc.color)};
    for (std::int64_t quadrant = wedge.from.quadrant; quadrant <= wedge.to.quadrant; ++quadrant) {
      const Point axis = turned({1, 0}, quadrant);
      const std::ptrdiff_t this_axis = surface.offset(axis.x, axis.y);
      const std::ptrdiff_t next_axis = surface.offset(-axis.y, axis.x);
      const std::int64_t begin = quadrant * rim.quarter();
      const std::int64_t end = begin + rim.quarter();
      // Both octants are walked from their axis toward the diagonal.
      octant.walk(std::max(first, begin) - begin, std::min(last - begin, diagonal), next_axis,
                  this_axis);
      octant.walk(end - std::min(last, end - 1), end - std::max(first, begin + diagonal + 1),
                  this_axis, next_axis);
    }
  }

 private:
  template <PixelType Pixel>
  struct Octant {
    std::uint8_t* center;
    std::int64_t radius;
    Pixel value;

    /// The midpoint circle's steps `first` to `last`. A step moves `along` bytes, and may move back
    /// by `outward`.
    void walk(std::int64_t first, std::int64_t last, std::ptrdiff_t along,
              std::ptrdiff_t outward) const {
      if (first > last) return;
      std::int64_t y = ScalarMath::Contour(radius, radius).nearest(first);
      std::int64_t p = first * first + y * y - y - radius * radius;
      std::ptrdiff_t offset = first * along + y * outward;
      for (std::int64_t x = first; x <= last; ++x) {
        store_pixel(center + offset, value);
        offset += along;
        p += 2 * x + 1;
        if (p >= 0) {
          --y;
          p -= 2 * y;
          offset -= outward;
        }
      }
    }
  };
};

}  // namespace rasterbench::kernels
