#pragma once

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

/// Described in Wyvill, "Symmetric double step line algorithm", Graphics Gems, 1990. That one draws
/// from both ends at once, and this one from the first.
struct DoubleStepLine {
  static constexpr std::string_view name = "double-step";
  static constexpr std::string_view description =
      "Wu and Rokne's two pixels a decision, from three patterns";

  // Of two steps, exactly one is diagonal, or else both are alike: straight below slope 1/2 and
  // diagonal above it.
  template <std::signed_integral Int>
  static void walk(const Walk<Int>& line, SteppingPen auto pen) {
    const auto step = [&pen](bool diagonal) RASTERBENCH_INLINE_AT_O0 {
      if (diagonal) pen.step_minor();
      pen.step_major();
      pen.plot();
    };
    Int p = line.first_decision();
    const auto step_pairs = [&](bool alike_are_diagonal) {
      const Int threshold = alike_are_diagonal ? 2 * (line.n - line.d) : -2 * line.d;
      for (Int pairs = (line.pixels - 1) / 2; pairs > 0; --pairs) {
        pen.note_decision(p);
        if ((p >= threshold) == alike_are_diagonal) {
          step(alike_are_diagonal);
          step(alike_are_diagonal);
          p += 4 * line.d - (alike_are_diagonal ? 4 * line.n : 0);
        } else {
          step(p >= 0);
          step(p < 0);
          p += 4 * line.d - 2 * line.n;
        }
      }
    };

    pen.note_set_up("p0", p);
    pen.plot();
    if (2 * line.d > line.n) {
      step_pairs(true);
    } else {
      step_pairs(false);
    }
    if (line.pixels % 2 == 0) {
      pen.note_decision(p);
      step(p >= 0);
    }
  }
};

}  // namespace rasterbench::kernels
