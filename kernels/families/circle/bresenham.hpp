#pragma once

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

struct BresenhamCircle {
  static constexpr std::string_view name = "bresenham";
  static constexpr std::string_view description =
      "Steps one octant from d0 = 3 - 2r, and mirrors it";

  static void walk(const Circle& circle, ArcPen auto pen) {
    int x = 0;
    int y = circle.radius;
    int d = 3 - 2 * circle.radius;
    pen.note_set_up("d0", d);
    pen.plot(x, y);
    while (x < y) {
      pen.note_decision(d);
      if (d < 0) {
        d += 4 * x + 6;
      } else {
        d += 4 * (x - y) + 10;
        --y;
      }
      ++x;
      pen.plot(x, y);
    }
  }
};

}  // namespace rasterbench::kernels
