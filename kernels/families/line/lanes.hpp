#pragma once

#include <cstddef>

#include "kernels/families/line/line.hpp"
#include "kernels/simd/records.hpp"
#include "rasterbench/primitives.hpp"

// Sets up a line in each lane. The rule's minor position at step i is floor(i·d/n + 1/2), where n
// and d are the line's longer and shorter extent: Bresenham's dx and dy, in the first octant. Lanes
// keep it in fixed point, so any step can be reached with one multiplication. Clipping uses that to
// start at the first visible step, with the very fraction that stepping there would have left.
namespace rasterbench::kernels::RASTERBENCH_ISA {

// Minor-axis positions have 27 bits of fraction, which leaves room for 16 steps in 32 bits. The
// increment is rounded up by less than one unit, and n units stay below the 1/2n between possible
// positions while n < 2^extent_bits: so every pixel is the rule's.
inline constexpr int fraction_bits = 27;
inline constexpr int fraction_mask = (1 << fraction_bits) - 1;

/// The visible part of one line in each lane.
struct LineLanes {
  Ints x;  ///< The first pixel.
  Ints y;
  Ints sign_x;  ///< -1 if x decreases, else 0.
  Ints sign_y;
  Bools steep;
  Ints n;  ///< As in the rule, of the whole line.
  Ints d;
  Ints pixels;
  Ints fraction;   ///< Of the minor position at the first pixel, plus one half.
  Ints increment;  ///< d/n.
  Bools too_long;  ///< These lanes hold nothing else of use.
};

/// ceil(d · 2^27 / n), from a float estimate that is within 16, and its remainder.
inline Ints fixed_point_slope(Ints d, Ints n) {
  const Floats divisor = to_floats(n);
  const Ints estimate = truncate(to_floats(d) * float{1 << fraction_bits} / divisor) - 16;
  const Ints remainder = (d << fraction_bits) - estimate * n;
  return estimate + truncate(to_floats(remainder + n - 1) / divisor);
}

/// Within 32 of the true slope and not below it, at half the cost of fixed_point_slope(). That is
/// exact for a line of fewer than `roughly_exact_steps`.
inline Ints rough_slope(Ints d, Ints n) {
  return truncate(to_floats(d) * float{1 << fraction_bits} / to_floats(xsimd::max(n, Ints(1)))) +
         16;
}
inline constexpr int roughly_exact_steps = 1400;

/// A minor position, as whole pixels and a fraction.
struct Position {
  Ints pixel;
  Ints fraction;
};

/// `fraction` + `steps` · `increment`. The sum overflows. Its fraction survives that, and then
/// floats find its whole part.
inline Position advance(Ints fraction, Ints increment, Ints steps) {
  const Ints rest = (fraction + product(steps, increment)) & fraction_mask;
  const Floats whole = to_floats(steps) * to_floats(increment) + to_floats(fraction - rest);
  return {round_to_nearest(whole * (1 / float{1 << fraction_bits})), rest};
}

/// Everything but `increment`, which takes longest.
inline LineLanes lines_without_slope(Ints x0, Ints y0, Ints x1, Ints y1) {
  const Ints width = xsimd::abs(x1 - x0);
  const Ints height = xsimd::abs(y1 - y0);
  const Ints n = xsimd::max(width, height);
  const Ints d = xsimd::min(width, height);
  return {.x = x0,
          .y = y0,
          .sign_x = (x1 - x0) >> 31,
          .sign_y = (y1 - y0) >> 31,
          .steep = height > width,
          .n = n,
          .d = d,
          .pixels = n + 1,
          .fraction = Ints(1 << (fraction_bits - 1)),
          .increment = Ints(0),
          .too_long = ((width | height) >> extent_bits) != 0};
}

inline LineLanes whole_lines(Ints x0, Ints y0, Ints x1, Ints y1) {
  LineLanes lines = lines_without_slope(x0, y0, x1, y1);
  lines.increment = fixed_point_slope(lines.d, xsimd::max(lines.n, Ints(1)));
  return lines;
}

inline Bools leaves(const Rect& clip, Ints x0, Ints y0, Ints x1, Ints y1) {
  return ((xsimd::min(x0, x1) - clip.left) | (clip.right - 1 - xsimd::max(x0, x1)) |
          (xsimd::min(y0, y1) - clip.top) | (clip.bottom - 1 - xsimd::max(y0, y1))) < 0;
}

/// crop_walk(), in lanes.
inline void crop(LineLanes& line, const Rect& clip) {
  const auto moves_until = [](Ints start, Ints sign, int forward, int backward) {
    return xsimd::select(sign == 0, forward - start, start - backward + 1);
  };
  const Ints enter_x = moves_until(line.x, line.sign_x, clip.left, clip.right);
  const Ints leave_x = moves_until(line.x, line.sign_x, clip.right, clip.left);
  const Ints enter_y = moves_until(line.y, line.sign_y, clip.top, clip.bottom);
  const Ints leave_y = moves_until(line.y, line.sign_y, clip.bottom, clip.top);
  const auto first_step_after = [&line](Ints moves) {
    const Ints twice_d = xsimd::max(line.d + line.d, Ints(1));
    const Ints step = divide((moves + moves - 1) * line.n + twice_d - 1, twice_d);
    return xsimd::select(moves > line.d, line.pixels, xsimd::select(moves > 0, step, Ints(0)));
  };

  const Ints begin = xsimd::max(xsimd::select(line.steep, enter_y, enter_x),
                                first_step_after(xsimd::select(line.steep, enter_x, enter_y)));
  const Ints end = xsimd::min(xsimd::select(line.steep, leave_y, leave_x),
                              first_step_after(xsimd::select(line.steep, leave_x, leave_y)));
  const Ints minor =
      divide((begin + begin) * line.d + line.n, xsimd::max(line.n + line.n, Ints(1)));
  line.x += with_sign(xsimd::select(line.steep, minor, begin), line.sign_x);
  line.y += with_sign(xsimd::select(line.steep, begin, minor), line.sign_y);
  line.fraction = (line.fraction + begin * line.increment) & fraction_mask;
  line.pixels = xsimd::max(end, begin) - begin;
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
