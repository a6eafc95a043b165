#pragma once

#include <cmath>

#include "kernels/families/conic/mirroring.hpp"

namespace rasterbench::kernels {

struct DirectCircle {
  static constexpr std::string_view name = "direct";
  static constexpr std::string_view description = "A square root for each column of one octant";

  static void walk(const Circle& circle, ArcPen auto pen) {
    const double r_squared = static_cast<double>(circle.radius) * circle.radius;
    pen.note_set_up("r^2", r_squared);
    int x = 0;
    int y = circle.radius;
    pen.plot(x, y);
    while (x < y) {
      ++x;
      const double height = std::sqrt(r_squared - static_cast<double>(x) * x);
      pen.note_position(x, height);
      y = static_cast<int>(height + 0.5);  // NOLINT(bugprone-incorrect-roundings): never negative.
      pen.plot(x, y);
    }
  }
};

}  // namespace rasterbench::kernels
