#pragma once

#include <string>

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

/// The arithmetic is BresenhamLine's. The two differ in how the compiler lays out their branch.
struct MidpointLine {
  static constexpr std::string_view name = "midpoint";
  static constexpr std::string_view description =
      "Tests which side of the line the midpoint of two candidates lies on";

  // The line's equation at the midpoint is doubled: halving n in integers would lose its last bit
  // and take wrong steps.
  template <std::signed_integral Int>
  static void walk(const Walk<Int>& line, SteppingPen auto pen) {
    const Int east = 2 * line.d;
    const Int north_east = 2 * (line.d - line.n);
    Int f = line.first_decision();
    pen.note_set_up("d0", f);
    if constexpr (Tracing<decltype(pen)>) {
      // As on the textbook's graph paper, north is +y.
      const std::string across = line.sign_x > 0 ? "E" : "W";
      const std::string up = line.sign_y > 0 ? "N" : "S";
      pen.note_set_up("incr" + (line.steep ? up : across), east);
      pen.note_set_up("incr" + up + across, north_east);
    }
    pen.plot();
    for (Int k = 1; k < line.pixels; ++k) {
      pen.note_decision(f);
      if (f < 0) {
        f += east;
      } else {
        keep_branch();
        f += north_east;
        pen.step_minor();
      }
      pen.step_major();
      pen.plot();
    }
  }
};

}  // namespace rasterbench::kernels
