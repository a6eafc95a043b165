#pragma once

#include <cstdlib>

#include "kernels/core/integers.hpp"
#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

struct FixedPointDdaLine {
  static constexpr std::string_view name = "dda-fixed";
  static constexpr std::string_view description = "DDA in 32.32 fixed point, which is exact";
  static constexpr Rounding rounding = Rounding::onward;

  // The true position is a multiple of 1/2n, and rounding up adds less than one unit a step. So the
  // pixel is right while n + 1 units stay below 1/2n; longer lines take twice the bits.
  static void walk(const LineWalk& line, SteppingPen auto pen) {
    constexpr std::int64_t longest_for_32_bits = 46'340;
    if (line.n <= longest_for_32_bits) [[likely]] {
      accumulate<std::uint64_t>(line, pen);
    } else {
#ifdef __SIZEOF_INT128__
      accumulate<Uint128>(line, pen);
#else
      std::abort();  // The 32-bit build draws only lines that fit a canvas.
#endif
    }
  }

  /// A 32-bit CPU would rather have 16.16. Its lines must be no longer than a canvas's side.
  static void walk(const Walk<std::int32_t>& line, SteppingPen auto pen) {
    constexpr std::int32_t longest_for_16_bits = 180;
    if (line.n <= longest_for_16_bits) {
      accumulate<std::uint32_t>(line, pen);
    } else {
      accumulate<std::uint64_t>(line, pen);
    }
  }

 private:
  template <class Fixed, std::signed_integral Int>
  static void accumulate(const Walk<Int>& line, SteppingPen auto pen) {
    constexpr int point = sizeof(Fixed) * 4;
    constexpr Fixed one = Fixed{1} << point;
    const auto rounded_up = [](Int dividend, Int divisor) {
      return (static_cast<Fixed>(dividend) * one + static_cast<Fixed>(divisor - 1)) /
             static_cast<Fixed>(divisor);
    };
    const auto real = [](Fixed value) {
      return static_cast<double>(value) / static_cast<double>(one);
    };

    const Fixed increment = rounded_up(line.d, line.divisor());
    Fixed minor = line.error == line.n ? one / 2 : rounded_up(line.error, 2 * line.n);
    if constexpr (Tracing<decltype(pen)>) pen.note_set_up("increment", real(increment));
    for (Int k = 0; k < line.pixels; ++k) {
      if constexpr (Tracing<decltype(pen)>) pen.note_beside(real(minor) - 0.5);
      pen.plot_beside(static_cast<std::ptrdiff_t>(minor >> point));
      pen.step_major();
      minor += increment;
    }
  }
};

}  // namespace rasterbench::kernels
