#pragma once

#include <cmath>

#include "kernels/families/line/floating.hpp"

namespace rasterbench::kernels {

/// The digital differential analyser as courses teach it: add, then round.
template <std::floating_point R, Rounding halves = Rounding::away_from_zero>
struct RoundingDda {
  using Real = R;
  static constexpr Rounding rounding = halves;

  static int drift(const LineWalk& walk) { return accumulated_drift<Real>(walk); }

  template <std::signed_integral Int>
  static void walk(const RealLine<Real, Int>& line, CoordinatePen auto pen) {
    const Real x_increment = line.dx / line.steps;
    const Real y_increment = line.dy / line.steps;
    pen.note_set_up("steps", line.pixels - 1);
    pen.note_set_up("x increment", x_increment);
    pen.note_set_up("y increment", y_increment);
    Real x = line.x;
    Real y = line.y;
    pen.note_variables(x, y, x_increment, y_increment, line.pixels);
    for (Int k = 0; k < line.pixels; ++k) {
      pen.note_position(x, y);
      if constexpr (rounding == Rounding::to_even) {
        pen.plot(static_cast<int>(std::lrint(x)), static_cast<int>(std::lrint(y)));
      } else {
        pen.plot(static_cast<int>(std::lround(x)), static_cast<int>(std::lround(y)));
      }
      x += x_increment;
      y += y_increment;
    }
  }
};

struct DdaLine : RoundingDda<float> {
  static constexpr std::string_view name = "dda";
  static constexpr std::string_view description =
      "Adds float increments, and calls the rounding function for each pixel";
};

struct LrintDdaLine : RoundingDda<float, Rounding::to_even> {
  static constexpr std::string_view name = "dda-lrint";
  static constexpr std::string_view description =
      "The same as dda, with the CPU's own rounding instruction in place of the call";
};

struct DoubleDdaLine : RoundingDda<double> {
  static constexpr std::string_view name = "dda-double";
  static constexpr std::string_view description = "The same as dda, in double precision";
};

}  // namespace rasterbench::kernels
