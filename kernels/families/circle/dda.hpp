#pragma once

#include <bit>

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

/// Source: Minsky, HAKMEM, item 149, 1972.
struct DdaCircle {
  static constexpr std::string_view name = "dda";
  static constexpr std::string_view description =
      "Integrates dx = e*y, dy = -e*x over one octant, with e a power of two below 1/r";

  /// The path is an ellipse that strays a quarter of a pixel from the circle at most.
  static int bound(const Circle& /*circle*/, const Rect& /*canvas*/) { return 1; }

  static void walk(const Circle& circle, ArcPen auto pen) {
    const double epsilon = 1.0 / std::bit_ceil(static_cast<unsigned>(circle.radius) + 1);
    pen.note_set_up("epsilon", epsilon);
    double x = 0;
    double y = circle.radius;
    pen.plot(0, circle.radius);
    while (x < y) {
      x += epsilon * y;
      y -= epsilon * x;  // The new x: with the old one, the path would spiral outward.
      pen.note_position(x, y);
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): neither is negative.
      pen.plot(static_cast<int>(x + 0.5), static_cast<int>(y + 0.5));
    }
  }
};

}  // namespace rasterbench::kernels
