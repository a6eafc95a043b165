#pragma once

#include <algorithm>

#include "kernels/core/integers.hpp"
#include "kernels/families/aa_line/pens.hpp"

namespace rasterbench::kernels {

/// Described in Abrash, "Graphics Programming Black Book", chapter 42, 1997.
struct WuLine {
  static constexpr std::string_view name = "wu";
  static constexpr std::string_view description = "Wu's line in double precision, which is exact";

  // 255 times a true position is a multiple of 1/2n. Starting half of that too far keeps every
  // rounding right while the sum drifts by less: along all of a line shorter than 2^14, and for 32
  // steps of any other, which therefore starts afresh that often.
  static void walk(const LineWalk& line, BlendingPen auto pen) {
    const std::int64_t steps_at_once = line.n < (1 << 14) ? line.pixels : 32;
    const auto n = static_cast<double>(line.divisor());
    const double gradient = static_cast<double>(line.d) / n;
    Division entry = {0, entry_position(line)};
    for (std::int64_t remaining = line.pixels;;) {
      double position = (static_cast<double>(entry.remainder) + 0.5 / full_weight) / (2 * n);
      for (std::int64_t k = std::min(remaining, steps_at_once); k > 0; --k) {
        const auto whole = static_cast<int>(position);
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and never close to a tie.
        const auto weight = static_cast<std::uint32_t>(full_weight * (position - whole) + 0.5);
        pen.blend_beside(entry.quotient + whole, full_weight - weight);
        pen.blend_beside(entry.quotient + whole + 1, weight);
        pen.step_major();
        position += gradient;
      }
      remaining -= steps_at_once;
      if (remaining <= 0) return;
      entry =
          floor_divide(entry_position(line) + 2 * (line.pixels - remaining) * line.d, 2 * line.n);
    }
  }
};

}  // namespace rasterbench::kernels
