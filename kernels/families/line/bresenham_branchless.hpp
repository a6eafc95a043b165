#pragma once

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

struct BranchlessBresenhamLine {
  static constexpr std::string_view name = "bresenham-branchless";
  static constexpr std::string_view description =
      "Bresenham with the decision's sign as a mask in place of the branch";

  template <std::signed_integral Int>
  static void walk(const Walk<Int>& line, SteppingPen auto pen) {
    pen.note_set_up("p0", line.first_decision());
    // q = -p - 1 is negative exactly when p >= 0, so one shift gives the mask.
    Int q = ~line.first_decision();
    pen.plot();
    for (Int k = 1; k < line.pixels; ++k) {
      pen.note_decision(~q);
      const Int moves = q >> sign_bit<Int>;
      pen.step_minor_masked(moves);
      q += (2 * line.n & moves) - 2 * line.d;
      pen.step_major();
      pen.plot();
    }
  }
};

}  // namespace rasterbench::kernels
