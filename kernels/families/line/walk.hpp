#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <cstdlib>
#include <limits>

#include "kernels/core/rect.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::kernels {

/// Shifting right by this much leaves all ones for a negative number, and 0 for any other.
template <std::signed_integral Int>
inline constexpr int sign_bit = std::numeric_limits<Int>::digits;

/// Consecutive steps of a line, in the terms of the rule: step i lies i pixels along the major axis
/// and floor((2·i·d + n) / (2·n)) along the minor one.
template <std::signed_integral Int>
struct Walk {
  Int n;        ///< The whole line's extent on the major axis.
  Int d;        ///< And on the minor axis.
  Int error;    ///< (2·i·d + n) mod 2·n at the first of these steps.
  Int pixels;   ///< How many steps; 0 if the line is out of sight.
  Point first;  ///< The first step's pixel.
  Point last;
  int sign_x;  ///< 1 or -1.
  int sign_y;
  bool steep;  ///< The major axis is y.

  /// Bresenham's p before the first step: the minor axis moves when it is not negative.
  [[nodiscard]] Int first_decision() const { return error + 2 * d - 2 * n; }
  /// n, except that a point has 1.
  [[nodiscard]] Int divisor() const { return std::max<Int>(n, 1); }
};

/// Lines may span 2^31 pixels, so the library's variables have 64 bits. On a 32-bit CPU the same
/// loops are also counted with narrower ones.
using LineWalk = Walk<std::int64_t>;

template <std::signed_integral Int = std::int64_t>
Walk<Int> whole_walk(const Line& line) {
  const Int dx = Int{line.to.x} - line.from.x;
  const Int dy = Int{line.to.y} - line.from.y;
  // Written with masks, because a branch on the octant of a random line is mispredicted.
  const bool steep = std::abs(dy) > std::abs(dx);
  const Int swap = (std::abs(dx) ^ std::abs(dy)) & -static_cast<Int>(steep);
  const Int n = std::abs(dx) ^ swap;
  return {.n = n,
          .d = std::abs(dy) ^ swap,
          .error = n,
          .pixels = n + 1,
          .first = line.from,
          .last = line.to,
          .sign_x = static_cast<int>(dx >> sign_bit<Int>) | 1,
          .sign_y = static_cast<int>(dy >> sign_bit<Int>) | 1,
          .steep = steep};
}

/// The steps of a whole walk whose pixels lie inside `clip`.
LineWalk crop_walk(const LineWalk& whole, const Rect& clip);

inline LineWalk visible_walk(const Line& line, const Rect& clip) {
  if (clip.contains(line.from.x, line.from.y) && clip.contains(line.to.x, line.to.y)) [[likely]] {
    return whole_walk(line);
  }
  return crop_walk(whole_walk(line), clip);
}

}  // namespace rasterbench::kernels
