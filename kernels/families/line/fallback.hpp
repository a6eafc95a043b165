#pragma once

#include "kernels/families/line/dda_fixed.hpp"
#include "kernels/families/line/double_step.hpp"

namespace rasterbench::kernels {

/// The line's scalar fallback: whichever exact loop suits each line's visible length.
struct FallbackLine {
  static constexpr std::string_view name = "fallback";
  static constexpr std::string_view description = "dda-fixed, and double-step for long lines";

  static void walk(const LineWalk& line, SteppingPen auto pen) {
    // From about this length on, its fewer instructions repay its mispredicted branches.
    if (line.pixels >= 256) return DoubleStepLine::walk(line, pen);
    FixedPointDdaLine::walk(line, pen);
  }
};

}  // namespace rasterbench::kernels
