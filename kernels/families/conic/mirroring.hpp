#pragma once

#include <cstdint>

#include "kernels/core/observer.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/families/conic/conic.hpp"

namespace rasterbench::kernels {

/// Takes the pixels of one octant or quadrant, relative to the centre, from (0, b) toward +x.
template <class T>
concept ArcPen = Notebook<T> && requires(T pen) {
  pen.plot(1, 1);
};

/// Calls `write` for a pixel, then for its images: seven for a circle and three for an ellipse.
template <ConicShape Shape>
RASTERBENCH_INLINE_AT_O0 inline void for_each_image(int x, int y,
                                                    std::invocable<int, int> auto write) {
  const auto four_ways = [&write](int u, int v) RASTERBENCH_INLINE_AT_O0 {
    write(u, v);
    write(-u, v);
    write(u, -v);
    write(-u, -v);
  };
  four_ways(x, y);
  if constexpr (RoundShape<Shape>) four_ways(y, x);
}

/// Fills the rows y above and below the centre, to `half_width` pixels on either side of it.
template <PixelType Pixel>
void fill_mirrored_rows(Surface<Pixel> surface, Point center, int y, int half_width, Pixel value) {
  const int left = center.x - half_width;
  const int right = center.x + half_width + 1;
  surface.fill_clipped(center.y - y, left, right, value);
  if (y != 0) surface.fill_clipped(center.y + y, left, right, value);
}

enum class Overhang : std::uint8_t { none, possible };

template <ConicShape Shape, PixelType Pixel, Overhang overhang>
struct MirroringPen : NoNotes {
  Surface<Pixel> surface;
  Point center;
  Pixel value;

  RASTERBENCH_INLINE_AT_O0 void plot(int x, int y) const {
    for_each_image<Shape>(x, y, [this](int u, int v) RASTERBENCH_INLINE_AT_O0 {
      if constexpr (overhang == Overhang::none) {
        store_pixel(surface.at(center.x, center.y) + surface.offset(u, v), value);
      } else if (surface.clip.contains(center.x + u, center.y + v)) {
        surface.set(center.x + u, center.y + v, value);
      }
    });
  }
};

template <ConicShape Shape>
class TracingArcPen : public ObservedNotes {
 public:
  TracingArcPen(Observer& observer, Point center) : ObservedNotes(observer), center_(center) {}

  void note_position(double x, double y) const {
    ObservedNotes::note_position(center_.x + x, center_.y + y);
  }
  void plot(int x, int y) const {
    auto report = &Observer::plot;
    for_each_image<Shape>(x, y, [&](int u, int v) {
      (observer().*report)(center_.x + u, center_.y + v);
      report = &Observer::mirror;
    });
  }

 private:
  Point center_;
};

/// Makes a ScalarAlgorithm of a type with `static void walk(const Shape&, ArcPen auto)`, which
/// stays inside the shape's bounding box.
template <ConicShape Shape, class Loop>
struct MirroredOutline : Loop {
  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Shape& shape) {
    const Rect box = bounding_box(shape);
    const Pixel value = encode<Pixel>(shape.color);
    if (surface.clip.contains(box)) {
      Loop::walk(shape,
                 MirroringPen<Shape, Pixel, Overhang::none>{{}, surface, shape.center, value});
    } else if (!surface.clip.intersection(box).empty()) {
      Loop::walk(shape,
                 MirroringPen<Shape, Pixel, Overhang::possible>{{}, surface, shape.center, value});
    }
  }

  static void trace(const Shape& shape, Observer& observer) {
    Loop::walk(shape, TracingArcPen<Shape>(observer, shape.center));
  }
};

}  // namespace rasterbench::kernels
