#pragma once

#include <algorithm>

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

/// Described in Abrash, "Graphics Programming Black Book", chapter 36, 1997.
struct RunSliceLine {
  static constexpr std::string_view name = "run-slice";
  static constexpr std::string_view description =
      "One decision a run: each is floor(n/d) pixels long, or one more";

  template <std::signed_integral Int>
  static void walk(const Walk<Int>& line, SteppingPen auto pen) {
    Int remaining = line.pixels;
    const auto plot_run = [&](Int length) {
      length = std::min(length, remaining);
      remaining -= length;
      for (; length > 0; --length) {
        pen.plot();
        pen.step_major();
      }
      pen.step_minor();
    };
    if (line.d == 0) return plot_run(remaining);

    const Int short_run = line.n / line.d;
    const Int excess = 2 * (line.n % line.d);
    const Int first_run = (2 * line.n - line.error + 2 * line.d - 1) / (2 * line.d);
    Int error = line.error + 2 * line.d * first_run - 2 * line.n;
    pen.note_set_up("short run", short_run);
    pen.note_set_up("first run", first_run);
    plot_run(first_run);
    while (remaining > 0) {
      error -= excess;
      pen.note_decision(error);
      const bool longer = error < 0;
      if (longer) error += 2 * line.d;
      plot_run(short_run + (longer ? 1 : 0));
    }
  }
};

}  // namespace rasterbench::kernels
