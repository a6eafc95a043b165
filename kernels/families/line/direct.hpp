#pragma once

#include "kernels/families/line/floating.hpp"

namespace rasterbench::kernels {

struct DirectLine {
  static constexpr std::string_view name = "direct";
  static constexpr std::string_view description =
      "Evaluates y = mx + b in float, and calls the rounding function";
  using Real = float;
  static constexpr Rounding rounding = Rounding::away_from_zero;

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
  /// `m` and `b` are always those of y = mx + b, whatever the loop works with.
  template <bool steep>
  static void note_equation(const auto& line, float factor, float constant, const auto& pen) {
    if (line.dx != 0) {
      const double m = double{line.dy} / line.dx;
      pen.note_set_up("m", steep ? m : factor);
      pen.note_set_up("b", steep ? line.y - m * line.x : constant);
    } else {
      pen.note_remark("dx is 0, so m and b have no value.");
    }
    if (!steep) return;
    pen.note_set_up("1/m", factor);
    pen.note_set_up("c", constant);
    pen.note_remark("The line is steep, so the axes are swapped: it evaluates x = (1/m)y + c.");
  }

  /// A steep line swaps the roles of x and y, or it would have gaps.
  template <bool steep, std::signed_integral Int>
  static void evaluate(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    const float run = steep ? line.dy : line.dx;
    const float m = run == 0 ? 0 : (steep ? line.dx : line.dy) / run;
    const float b = steep ? line.x - m * line.y : line.y - m * line.x;
    if constexpr (Tracing<decltype(pen)>) note_equation<steep>(line, m, b, pen);
    const int direction = run < 0 ? -1 : 1;
    int u = static_cast<int>(steep ? line.y : line.x);
    for (Int k = 0; k < line.pixels; ++k, u += direction) {
      plot_rounded<steep>(pen, u, m * static_cast<float>(u) + b);
    }
  }
};

}  // namespace rasterbench::kernels
