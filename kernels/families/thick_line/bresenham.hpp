#pragma once

#include <cstddef>

#include "kernels/core/observer.hpp"
#include "kernels/families/thick_line/strips.hpp"

namespace rasterbench::kernels {

struct BresenhamThickLine {
  static constexpr std::string_view name = "bresenham";
  static constexpr std::string_view description =
      "A decision value for each side, and a run across the line at each major step";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const ThickLine& line) {
    Stroke stroke = visible_stroke(line, surface.clip);
    if (stroke.box.empty()) return;
    const Pixel value = encode<Pixel>(line.color);
    if (!stroke.slants) return fill_box(surface, stroke.box, value);

    const Rect& clip = surface.clip;
    const std::ptrdiff_t across = pixel_size<Pixel>;
    if (stroke.sides.a >= std::abs(stroke.sides.b)) {
      stroke.trim_rows(clip);
      walk(stroke, surface.origin, surface.stride, across, value);
    } else {
      stroke = stroke.transposed();
      stroke.trim_rows({clip.top, clip.left, clip.bottom, clip.right});
      walk(stroke, surface.origin, across, surface.stride, value);
    }
  }

 private:
  /// The stroke's y is the major axis. `major` and `minor` are the bytes in a step along each.
  template <PixelType Pixel>
  static void walk(const Stroke& stroke, std::uint8_t* origin, std::ptrdiff_t major,
                   std::ptrdiff_t minor, Pixel value) {
    const Strip& sides = stroke.sides;
    const Rect& box = stroke.box;
    const std::int64_t n = sides.a;
    const std::int64_t d = std::abs(sides.b);
    const int sign = sides.b < 0 ? 1 : -1;

    struct Side {
      std::int64_t at;
      std::int64_t p;  ///< The side moves when this is not negative.
    };
    const auto enter = [&](std::int64_t bound) {
      const Border border(sides, bound, box.top);
      return Side{border.x, sign > 0 ? d - border.error - 1 : d + border.error - n};
    };
    const auto step = [=](Side& side) {
      if (side.p >= 0) {
        keep_branch();
        side.at += sign;
        side.p -= n;
      }
      side.p += d;
    };

    Side near_side = enter(sides.low);
    Side far_side = enter(sides.high + 1);
    StripRows ends(stroke.ends, box.top);
    for (int k = box.top; k < box.bottom; ++k) {
      const auto first = std::max<std::int64_t>({near_side.at, ends.left(), box.left});
      const auto last = std::min<std::int64_t>({far_side.at, ends.right(), box.right});
      for (std::int64_t i = first; i < last; ++i)
        store_pixel(origin + k * major + i * minor, value);
      step(near_side);
      step(far_side);
      ends.step_down();
    }
  }
};

}  // namespace rasterbench::kernels
