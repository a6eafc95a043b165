#pragma once

#include "kernels/core/integers.hpp"
#include "kernels/families/aa_line/pens.hpp"

namespace rasterbench::kernels {

struct FixedPointWuLine {
  static constexpr std::string_view name = "wu-fixed";
  static constexpr std::string_view description = "Wu's line in 18.46 fixed point, which is exact";

  // 255 times a true position is a multiple of 1/2n, and rounding up adds less than one unit a
  // step. So the weight is right while 255 units for each step in view stay below 1/2n.
  static void walk(const LineWalk& line, BlendingPen auto pen) {
    if (line.n < (1 << 16)) [[likely]] {
      accumulate<std::uint64_t, 46>(line, pen);
    } else {
      accumulate<Uint128, 64>(line, pen);
    }
  }

 private:
  template <class Fixed, int point>
  static void accumulate(const LineWalk& line, BlendingPen auto pen) {
    constexpr Fixed one = Fixed{1} << point;
    const auto rounded_up = [](std::int64_t dividend, std::int64_t divisor) {
      return (static_cast<Fixed>(dividend) * one + static_cast<Fixed>(divisor - 1)) /
             static_cast<Fixed>(divisor);
    };

    const Fixed gradient = rounded_up(line.d, line.divisor());
    Fixed position = line.error == line.n ? one : rounded_up(entry_position(line), 2 * line.n);
    for (std::int64_t k = 0; k < line.pixels; ++k) {
      const auto whole = static_cast<std::int64_t>(position >> point);
      const auto weight =
          static_cast<std::uint32_t>((position % one * full_weight + one / 2) >> point);
      pen.blend_beside(whole, full_weight - weight);
      pen.blend_beside(whole + 1, weight);
      pen.step_major();
      position += gradient;
    }
  }
};

}  // namespace rasterbench::kernels
