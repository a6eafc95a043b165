#pragma once

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

/// Described in Abrash, "Graphics Programming Black Book", chapter 35, 1997. `n` and `d` are the
/// extents along the major and the minor axis: for a shallow line, the textbook's dx and dy.
struct BresenhamLine {
  static constexpr std::string_view name = "bresenham";
  static constexpr std::string_view description = "Integer decision value, one branch a pixel";

  template <std::signed_integral Int>
  static void walk(const Walk<Int>& line, SteppingPen auto pen) {
    Int p = line.first_decision();
    pen.note_set_up(line.steep ? "2|dx|" : "2|dy|", 2 * line.d);
    pen.note_set_up(line.steep ? "2|dx| - 2|dy|" : "2|dy| - 2|dx|", 2 * (line.d - line.n));
    pen.note_set_up("p0", p);
    pen.note_variables(p, line.n, line.d, line.pixels);
    pen.plot();
    for (Int k = 1; k < line.pixels; ++k) {
      pen.note_decision(p);
      if (p >= 0) {
        keep_branch();
        pen.step_minor();
        p -= 2 * line.n;
      }
      p += 2 * line.d;
      pen.step_major();
      pen.plot();
    }
  }
};

}  // namespace rasterbench::kernels
