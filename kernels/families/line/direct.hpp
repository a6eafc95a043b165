#pragma once

#include "kernels/families/line/floating.hpp"

namespace rasterbench::kernels {

struct DirectLine {
  static constexpr std::string_view name = "direct";
  static constexpr std::string_view description =
      "Evaluates y = mx + b in float, and calls the rounding function";
  using Real = float;

  /// Nothing accumulates, so only a position very near a tie can round the other way.
  static int drift(const LineWalk& /*walk*/) { return 1; }

  template <std::signed_integral Int>
  static void walk(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    if (line.steep) {
      evaluate<true>(line, pen);
    } else {
      evaluate<false>(line, pen);
    }
  }

 private:
  /// A steep line swaps the roles, as x = my + b, or it would have gaps.
  template <bool steep, std::signed_integral Int>
  static void evaluate(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    const float run = steep ? line.dy : line.dx;
    const float m = run == 0 ? 0 : (steep ? line.dx : line.dy) / run;
    const float b = steep ? line.x - m * line.y : line.y - m * line.x;
    pen.note_set_up("m", m);
    pen.note_set_up("b", b);
    const int direction = run < 0 ? -1 : 1;
    int u = static_cast<int>(steep ? line.y : line.x);
    for (Int k = 0; k < line.pixels; ++k, u += direction) {
      plot_rounded<steep>(pen, u, m * static_cast<float>(u) + b);
    }
  }
};

}  // namespace rasterbench::kernels
