#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "kernels/families/bezier/chord.hpp"
#include "kernels/families/bezier/hull.hpp"

namespace rasterbench::kernels {

class SubdivisionBezier {
 public:
  static constexpr std::string_view name = "subdivision";
  static constexpr std::string_view description =
      "De Casteljau halving until each part is flat, joined by Bresenham lines";

  /// Its pixels lie within 0.92 of the curve, and the curve within 1 of the reference's.
  static int bound(const Bezier& /*curve*/, const Rect& /*canvas*/) { return 1; }

  template <PixelType Pixel>
  void draw(Surface<Pixel> surface, const Bezier& curve) {
    const Pixel value = encode<Pixel>(curve.color);
    const bool is_inside = surface.clip.contains(bounding_box(curve));
    std::size_t waiting = 0;
    for (Hull hull = Hull::of(curve);;) {
      if (is_inside || !hull.misses(surface.clip)) {
        if (!hull.is_flat(1.0 / flatness_divisor)) {
          const auto [front, back] = hull.halves();
          stack_[waiting++] = back;
          hull = front;
          continue;
        }
        draw_flat(surface, vertex_at(hull.p0), vertex_at(hull.p3), value);
      }
      if (waiting == 0) return;
      hull = stack_[--waiting];
    }
  }

 private:
  static Vertex vertex_at(Place place) {
    return {static_cast<std::int64_t>(place.x * subpixels),
            static_cast<std::int64_t>(place.y * subpixels)};
  }

  /// Neighbours may differ greatly in length, so a short chord draws its end as well.
  template <PixelType Pixel>
  static void draw_flat(Surface<Pixel> surface, Vertex from, Vertex to, Pixel value) {
    const Point end = to.nearest_pixel();
    if (is_short(draw_chord(surface, from, to, value)) && surface.clip.contains(end.x, end.y)) {
      surface.set(end.x, end.y, value);
    }
  }

  /// Halving quarters a second difference, which starts below 2^33.
  std::array<Hull, 20> stack_{};
};

}  // namespace rasterbench::kernels
