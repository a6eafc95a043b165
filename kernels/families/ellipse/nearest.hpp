#pragma once

#include <cmath>
#include <cstdint>

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

/// The ellipse's scalar fallback. The textbook's midpoint loop is only `near`, because it carries
/// its position from one region into the next. This one starts each region at its own axis.
struct NearestEllipse {
  static constexpr std::string_view name = "nearest";
  static constexpr std::string_view description = "Midpoint steps from each axis to the diagonal";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Ellipse& ellipse) {
    const Rect box = bounding_box(ellipse);
    const Pixel value = encode<Pixel>(ellipse.color);
    if (surface.clip.contains(box)) {
      // Counted in bytes, a step needs no multiplication.
      std::uint8_t* const center = surface.at(ellipse.center.x, ellipse.center.y);
      walk(ellipse, pixel_size<Pixel>, surface.stride, [=](std::int64_t x, std::int64_t y) {
        for (const std::int64_t offset : {y + x, y - x}) {
          store_pixel(center + offset, value);
          store_pixel(center - offset, value);
        }
      });
    } else if (!surface.clip.intersection(box).empty()) {
      const MirroringPen<Ellipse, Pixel, Overhang::possible> pen{
          {}, surface, ellipse.center, value};
      walk(ellipse, 1, 1, [&pen](std::int64_t x, std::int64_t y) {
        pen.plot(static_cast<int>(x), static_cast<int>(y));
      });
    }
  }

 private:
  /// Plots one quadrant, with a pixel as `x_unit` and `y_unit`.
  static void walk(const Ellipse& ellipse, std::int64_t x_unit, std::int64_t y_unit,
                   std::invocable<std::int64_t, std::int64_t> auto plot) {
    const double a2 = static_cast<double>(ellipse.radius_x) * ellipse.radius_x;
    const double b2 = static_cast<double>(ellipse.radius_y) * ellipse.radius_y;
    // The slope is 1 at (a², b²)/√(a² + b²), as in conic/outline_parts.hpp.
    const double scale = 1 / std::sqrt(a2 + b2 + 1e-6);
    walk_region(ellipse.radius_x, ellipse.radius_y, static_cast<int>(a2 * scale + 0.51), x_unit,
                y_unit, plot);
    walk_region(ellipse.radius_y, ellipse.radius_x, static_cast<int>(b2 * scale + 0.51), y_unit,
                x_unit, [&](std::int64_t y, std::int64_t x) { plot(x, y); });
  }

  /// Plots (u, round(b·√(1 − u²/a²))) for u from 0 to `steps`. p is four times the ellipse's
  /// equation at (u, v − ½), negated, so v moves inward while it is negative.
  static void walk_region(std::int64_t a, std::int64_t b, int steps, std::int64_t u_unit,
                          std::int64_t v_unit,
                          std::invocable<std::int64_t, std::int64_t> auto plot) {
    const std::int64_t last = steps * u_unit;
    std::int64_t u = 0;
    std::int64_t v = b * v_unit;
    std::int64_t p = a * a * (4 * b - 1);
    std::int64_t rise = 4 * b * b;
    std::int64_t fall = 8 * a * a * (b - 1);
    const auto step_inward_if_outside = [&] {
      const std::int64_t outside = p >> 63;
      v -= v_unit & outside;
      p += fall & outside;
      fall -= 8 * a * a & outside;
    };
    for (; u < last && v > 0; u += u_unit) {
      plot(u, v);
      p -= rise;
      rise += 8 * b * b;
      step_inward_if_outside();
    }
    // Only the last step can be steeper than the diagonal.
    while (p < 0 && v > 0) step_inward_if_outside();
    for (; u <= last; u += u_unit) plot(u, v);
  }
};

}  // namespace rasterbench::kernels
