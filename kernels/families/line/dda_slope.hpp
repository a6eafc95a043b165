#pragma once

#include "kernels/families/line/floating.hpp"

namespace rasterbench::kernels {

/// `direct` with an addition in place of its multiplication, and nothing else changed.
/// It can still lose to `direct`, whose steps are independent. x86-64 Linux keeps no floating-point
/// register across a call, so the sum goes through the stack and each step waits for the last.
struct SlopeDdaLine {
  static constexpr std::string_view name = "dda-slope";
  static constexpr std::string_view description =
      "Adds the float slope to the minor axis only, with one rounding call a pixel";
  using Real = float;
  static constexpr Rounding rounding = Rounding::away_from_zero;

  static int drift(const LineWalk& walk) { return accumulated_drift<Real>(walk); }

  template <std::signed_integral Int>
  static void walk(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    if (line.steep) {
      accumulate<true>(line, pen);
    } else {
      accumulate<false>(line, pen);
    }
  }

 private:
  template <bool steep, std::signed_integral Int>
  static void accumulate(const RealLine<float, Int>& line, CoordinatePen auto pen) {
    const float increment = (steep ? line.dx : line.dy) / line.steps;
    pen.note_set_up(steep ? "x increment" : "y increment", increment);
    if constexpr (steep && Tracing<decltype(pen)>) pen.note_remark(swapped_axes);
    const int direction = (steep ? line.dy : line.dx) < 0 ? -1 : 1;
    int u = static_cast<int>(steep ? line.y : line.x);
    float v = steep ? line.x : line.y;
    for (Int k = 0; k < line.pixels; ++k, u += direction, v += increment) {
      plot_rounded<steep>(pen, u, v);
    }
  }
};

}  // namespace rasterbench::kernels
