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

  static void walk(const Ellipse& ellipse, ArcPen auto pen) {
    const double a2 = static_cast<double>(ellipse.radius_x) * ellipse.radius_x;
    const double b2 = static_cast<double>(ellipse.radius_y) * ellipse.radius_y;
    // The slope is 1 at (a², b²)/√(a² + b²), as in conic/outline_parts.hpp.
    const double scale = 1 / std::sqrt(a2 + b2 + 1e-6);
    walk_region(ellipse.radius_x, ellipse.radius_y, static_cast<int>(a2 * scale + 0.51),
                [&](int x, int y) { pen.plot(x, y); });
    walk_region(ellipse.radius_y, ellipse.radius_x, static_cast<int>(b2 * scale + 0.51),
                [&](int y, int x) { pen.plot(x, y); });
  }

 private:
  /// Plots (u, round(b·√(1 − u²/a²))) for u from 0 to `last`. p is four times the ellipse's
  /// equation at (u, v − ½), negated, so v moves inward while it is negative.
  static void walk_region(std::int64_t a, std::int64_t b, int last,
                          std::invocable<int, int> auto plot) {
    std::int64_t u = 0;
    std::int64_t v = b;
    std::int64_t p = a * a * (4 * b - 1);
    std::int64_t rise = 4 * b * b;
    std::int64_t fall = 8 * a * a * (b - 1);
    const auto step_inward_if_outside = [&] {
      const std::int64_t outside = p >> 63;
      v += outside;
      p += fall & outside;
      fall -= 8 * a * a & outside;
    };
    for (; u < last && v > 0; ++u) {
      plot(static_cast<int>(u), static_cast<int>(v));
      p -= rise;
      rise += 8 * b * b;
      step_inward_if_outside();
    }
    // Only the last step can be steeper than the diagonal.
    while (p < 0 && v > 0) step_inward_if_outside();
    for (; u <= last; ++u) plot(static_cast<int>(u), static_cast<int>(v));
  }
};

}  // namespace rasterbench::kernels
