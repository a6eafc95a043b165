#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <optional>

#include "kernels/families/bezier/bezier.hpp"

namespace rasterbench::kernels {

/// One coordinate of a curve: a·t³ + b·t² + c·t + d.
struct Cubic {
  std::int64_t a;
  std::int64_t b;
  std::int64_t c;
  std::int64_t d;

  static Cubic of(const Bezier& curve, std::int32_t Point::*axis) {
    const std::int64_t p0 = curve.points[0].*axis;
    const std::int64_t p1 = curve.points[1].*axis;
    const std::int64_t p2 = curve.points[2].*axis;
    const std::int64_t p3 = curve.points[3].*axis;
    if (curve.degree == 2) return {0, p0 - 2 * p1 + p2, 2 * (p1 - p0), p0};
    return {p3 - 3 * p2 + 3 * p1 - p0, 3 * (p0 - 2 * p1 + p2), 3 * (p1 - p0), p0};
  }

  /// No less than the derivative anywhere.
  [[nodiscard]] std::int64_t speed() const {
    return std::max({std::abs(c), std::abs(c + b), std::abs(c + 2 * b + 3 * a)});
  }
};

/// A curve, cut into 2^level even steps of t whose chords are flat and short enough.
struct EvenSteps {
  Cubic x;
  Cubic y;
  std::int64_t bend;  ///< No less than the length of the second derivative anywhere.
  std::int64_t speed;
  int level;

  static EvenSteps of(const Bezier& curve) {
    const Cubic x = Cubic::of(curve, &Point::x);
    const Cubic y = Cubic::of(curve, &Point::y);
    const auto twice_length = [](std::int64_t u, std::int64_t v) {
      return std::abs(u) + std::abs(v) + std::max(std::abs(u), std::abs(v));
    };
    const std::int64_t bend =
        std::max(twice_length(x.b, y.b), twice_length(x.b + 3 * x.a, y.b + 3 * y.a));
    const std::int64_t speed = std::max(x.speed(), y.speed());
    const auto level_for = [](std::int64_t amount, std::uint64_t each) {
      const auto parts = static_cast<std::uint64_t>(std::max<std::int64_t>(amount - 1, 0)) / each;
      return static_cast<int>(std::bit_width(parts));
    };
    return {x, y, bend, speed,
            std::max((level_for(flatness_divisor * bend, 8) + 1) / 2,
                     std::min(level_for(speed, longest_chord), lane_step_bits))};
  }

  [[nodiscard]] bool has_short_chords() const { return speed <= longest_chord << lane_step_bits; }
};

/// The steps of a curve that needs no clipping. This is baseline code, which GCC keeps scalar: with
/// wider instruction sets it moves the arithmetic to vector registers, where it takes longer.
std::optional<EvenSteps> steps_inside(const Rect& clip, const Bezier& curve);

}  // namespace rasterbench::kernels
