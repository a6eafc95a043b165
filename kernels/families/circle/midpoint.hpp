#pragma once

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

struct MidpointCircle {
  static constexpr std::string_view name = "midpoint";
  static constexpr std::string_view description =
      "Steps one octant from p0 = 1 - r, and mirrors it";

  static void walk(const RoundShape auto& circle, ArcPen auto pen) {
    int x = 0;
    int y = circle.radius;
    int p = 1 - circle.radius;
    pen.note_set_up("p0", p);
    pen.plot(x, y);
    while (x < y) {
      pen.note_decision(p);
      ++x;
      if (p >= 0) {
        --y;
        p -= 2 * y;
      }
      p += 2 * x + 1;
      pen.plot(x, y);
    }
  }
};

}  // namespace rasterbench::kernels
