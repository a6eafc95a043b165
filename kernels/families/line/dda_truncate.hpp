#pragma once

#include "kernels/families/line/floating.hpp"

namespace rasterbench::kernels {

struct TruncatingDdaLine {
  static constexpr std::string_view name = "dda-truncate";
  static constexpr std::string_view description =
      "Float DDA that adds 0.5 once and truncates, with no rounding call";
  using Real = float;
  static constexpr Rounding rounding = Rounding::upward;

  static int drift(const LineWalk& walk) { return accumulated_drift<Real>(walk); }

  template <std::signed_integral Int>
  static void walk(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    const float x_increment = line.dx / line.steps;
    const float y_increment = line.dy / line.steps;
    pen.note_set_up("steps", line.pixels - 1);
    pen.note_set_up("x increment", x_increment);
    pen.note_set_up("y increment", y_increment);
    float x = line.x + 0.5F;
    float y = line.y + 0.5F;
    for (Int k = 0; k < line.pixels; ++k) {
      if constexpr (Tracing<decltype(pen)>) pen.note_position(x - 0.5, y - 0.5);
      pen.plot(pen.floor(x), pen.floor(y));
      x += x_increment;
      y += y_increment;
    }
  }
};

}  // namespace rasterbench::kernels
