#pragma once

#include <string_view>

#include "kernels/families/arc/wedge.hpp"
#include "kernels/families/circle/midpoint.hpp"
#include "kernels/families/conic/extents.hpp"

namespace rasterbench::kernels {

/// Tells by two cross products whether a direction lies in a wedge.
class DirectionTest {
 public:
  explicit DirectionTest(const Wedge<std::int64_t>& wedge)
      : from_(vector_of(wedge.from)),
        to_(vector_of(wedge.to)),
        is_reflex_(progress(wedge.to) - progress(wedge.from) > 4 * bound_length) {}

  bool operator()(int x, int y) const {
    if (x == 0 && y == 0) x = 1;
    const bool started = is_within_half_turn(from_, x, y);
    const bool ended = is_within_half_turn(to_, x, y);
    return is_reflex_ ? started || !ended : started && !ended;
  }

 private:
  static Point vector_of(const Bound<std::int64_t>& bound) {
    return turned({static_cast<int>(bound.x), static_cast<int>(bound.y)}, bound.quadrant);
  }

  /// Grows with the angle, by twice `bound_length` a quadrant.
  static std::int64_t progress(const Bound<std::int64_t>& bound) {
    return 2 * bound.quadrant * bound_length + bound.y - bound.x;
  }

  static bool is_within_half_turn(Point bound, std::int64_t x, std::int64_t y) {
    const std::int64_t cross = bound.x * y - bound.y * x;
    return cross != 0 ? cross > 0 : bound.x * x + bound.y * y > 0;
  }

  Point from_;
  Point to_;
  bool is_reflex_;
};

struct PerPixelArc {
  static constexpr std::string_view name = "per-pixel";
  static constexpr std::string_view description =
      "Steps the whole midpoint circle, and tests each pixel's direction";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Arc& arc) {
    const Rect box = bounding_box(arc);
    if (surface.clip.intersection(box).empty()) return;
    MidpointCircle::walk(Circle{arc.center, arc.radius},
                         TestingPen<Pixel>{{},
                                           surface,
                                           arc.center,
                                           encode<Pixel>(arc.color),
                                           DirectionTest(wedge_of(arc.start, arc.sweep)),
                                           surface.clip.contains(box)});
  }

 private:
  template <PixelType Pixel>
  struct TestingPen : NoNotes {
    Surface<Pixel> surface;
    Point center;
    Pixel value;
    DirectionTest is_swept;
    bool is_all_visible;

    void plot(int x, int y) const {
      for_each_image<Circle>(x, y, [this](int u, int v) {
        if (is_swept(u, v) &&
            (is_all_visible || surface.clip.contains(center.x + u, center.y + v))) {
          surface.set(center.x + u, center.y + v, value);
        }
      });
    }
  };
};

struct PerPixelSector {
  static constexpr std::string_view name = "per-pixel";
  static constexpr std::string_view description = "Tests the direction of each pixel of the disc";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Sector& sector) {
    const Rect visible = bounding_box(sector).intersection(surface.clip);
    if (visible.empty()) return;
    const Point center = sector.center;
    const Pixel value = encode<Pixel>(sector.color);
    const DirectionTest is_swept(wedge_of(sector.start, sector.sweep));
    const ScalarMath::Contour contour(sector.radius, sector.radius);
    for (int y = visible.top; y < visible.bottom; ++y) {
      const int reach = quadrant_run(contour, sector.radius, std::abs(y - center.y)).outer;
      const int right = std::min(center.x + reach + 1, visible.right);
      for (int x = std::max(center.x - reach, visible.left); x < right; ++x) {
        if (is_swept(x - center.x, y - center.y)) surface.set(x, y, value);
      }
    }
  }
};

}  // namespace rasterbench::kernels
