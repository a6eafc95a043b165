#pragma once

#include <cstdint>

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

struct MidpointEllipse {
  static constexpr std::string_view name = "midpoint";
  static constexpr std::string_view description =
      "Steps one quadrant in the textbook's two regions, completes the tip, and mirrors it";

  /// The step that changes region can land beside the nearest pixel.
  static int bound(const Ellipse& /*ellipse*/, const Rect& /*canvas*/) { return 1; }

  // The textbook's p is b²x² + a²y² − a²b² at a midpoint, which is a whole number of quarters. So
  // everything here is four times its value. p is only ever updated, and so stays below 2^62, where
  // the equation's own terms would reach 2^78.
  static void walk(const Ellipse& ellipse, ArcPen auto pen) {
    const auto unscaled = [](std::int64_t quarters) {
      return static_cast<long double>(quarters) / 4;
    };
    const std::int64_t a2 = std::int64_t{4} * ellipse.radius_x * ellipse.radius_x;
    const std::int64_t b2 = std::int64_t{4} * ellipse.radius_y * ellipse.radius_y;
    int x = 0;
    int y = ellipse.radius_y;
    std::int64_t two_b2_x = 0;
    std::int64_t two_a2_y = 2 * a2 * y;
    const auto step_x = [&] {
      ++x;
      two_b2_x += 2 * b2;
    };
    const auto step_y = [&] {
      --y;
      two_a2_y -= 2 * a2;
    };

    std::int64_t p = b2 - a2 * y + a2 / 4;
    pen.note_set_up("a^2", unscaled(a2));
    pen.note_set_up("b^2", unscaled(b2));
    pen.note_set_up("region 1 p0", unscaled(p));
    pen.plot(x, y);
    while (two_b2_x < two_a2_y) {
      pen.note_decision(unscaled(p));
      step_x();
      if (p >= 0) {
        step_y();
        p -= two_a2_y;
      }
      p += two_b2_x + b2;
      pen.plot(x, y);
    }

    // The midpoint moves from (x + 1, y − ½) to (x + ½, y − 1).
    p += 3 * (a2 - b2) / 4 - (two_b2_x + two_a2_y) / 2;
    if (y > 0) pen.note_set_up("region 2 p0", unscaled(p));
    while (y > 0) {
      pen.note_decision(unscaled(p));
      step_y();
      if (p <= 0) {
        step_x();
        p += two_b2_x;
      }
      p += a2 - two_a2_y;
      pen.plot(x, y);
    }

    // The textbook stops here, short of a flat ellipse's tip.
    while (x < ellipse.radius_x) pen.plot(++x, 0);
  }
};

}  // namespace rasterbench::kernels
