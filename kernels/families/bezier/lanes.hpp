#pragma once

#include "kernels/families/bezier/bezier.hpp"
#include "kernels/simd/boxes.hpp"
#include "kernels/simd/pieces.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// One coordinate of a curve in each lane: a·t³ + b·t² + c·t + d.
struct CubicLanes {
  Ints a;
  Ints b;
  Ints c;
  Ints d;

  static CubicLanes of(const std::array<Ints, 4>& points, Bools cubic) {
    const auto [p0, p1, p2, p3] = points;
    const Ints leg = p1 - p0;
    const Ints turn = p2 - p1 - leg;
    const auto if_cubic = [cubic](Ints value) { return xsimd::select(cubic, value, Ints(0)); };
    return {if_cubic(p3 - p2 - (p2 - p1) - turn), turn + if_cubic(turn + turn),
            leg + leg + if_cubic(leg), p0};
  }

  /// Half the second derivative at t = 1. At t = 0 it is b.
  [[nodiscard]] Ints last_bend() const { return b + a + a + a; }

  [[nodiscard]] Ints speed() const {
    return xsimd::max(xsimd::max(xsimd::abs(c), xsimd::abs(c + b)),
                      xsimd::abs(c + b + last_bend()));
  }

  [[nodiscard]] CubicLanes of_owner(const Pieces& pieces) const {
    return {pieces.of_owner(a), pieces.of_owner(b), pieces.of_owner(c), pieces.of_owner(d)};
  }

  /// The exact floor, in subpixels, at t / 2^lane_step_bits. The mean speed fits in 32 bits, and
  /// is multiplied in two parts.
  [[nodiscard]] Ints at(Ints t) const {
    constexpr int bits = lane_step_bits;
    const Ints mean_speed = (a * t + (b << bits)) * t + (c << 2 * bits);
    const Ints moved = (mean_speed >> bits) * t + (((mean_speed & ((1 << bits) - 1)) * t) >> bits);
    return (d << subpixel_bits) + (moved >> (2 * bits - subpixel_bits));
  }
};

/// A curve in each lane, cut into even steps.
struct CurveLanes {
  CubicLanes x;
  CubicLanes y;
  Ints steps;      ///< 0 for a curve that is out of sight.
  Ints step_size;  ///< In units of 2^-lane_step_bits.
  Ints colors;
  Bools too_large;  ///< These lanes hold nothing else of use.
  bool clipped;     ///< Some curve may leave the clip.
};

/// A float's exponent counts the bits of its whole part. A negative one gives 0.
inline Ints bits_in(Floats value) {
  return xsimd::max((std::bit_cast<Ints>(value) >> 23) - 126, Ints(0));
}

/// EvenSteps::of(), in lanes.
inline void choose_steps(CurveLanes& curves, Ints speed, Bools drawn) {
  const auto twice_length = [](Ints x, Ints y) {
    return xsimd::abs(x) + xsimd::abs(y) + xsimd::max(xsimd::abs(x), xsimd::abs(y));
  };
  const Ints bend = xsimd::max(twice_length(curves.x.b, curves.y.b),
                               twice_length(curves.x.last_bend(), curves.y.last_bend()));
  const auto power_of_two = [](Ints exponent) {
    return truncate(std::bit_cast<Floats>((exponent + 127) << 23));
  };
  const Ints flat = (bits_in(to_floats((bend * flatness_divisor - 1) >> 3)) + 1) >> 1;
  const Ints brief = bits_in((to_floats(speed) - 0.5F) * (1.0F / longest_chord));
  const Ints level = xsimd::select(drawn, xsimd::max(flat, brief), Ints(0));
  curves.steps = xsimd::select(drawn, power_of_two(level), Ints(0));
  curves.step_size = power_of_two(lane_step_bits - level);
}

/// The control points of a curve in each lane. A quadratic repeats its last.
struct ControlLanes {
  std::array<Ints, 4> x;
  std::array<Ints, 4> y;
  Bools cubic;

  [[nodiscard]] BoxLanes boxes() const {
    return {.left = xsimd::min(xsimd::min(x[0], x[1]), xsimd::min(x[2], x[3])),
            .top = xsimd::min(xsimd::min(y[0], y[1]), xsimd::min(y[2], y[3])),
            .right = xsimd::max(xsimd::max(x[0], x[1]), xsimd::max(x[2], x[3])),
            .bottom = xsimd::max(xsimd::max(y[0], y[1]), xsimd::max(y[2], y[3]))};
  }
};

inline ControlLanes load_curves(Records<Bezier> records) {
  const auto [x0, y0, x1, y1] = records.members();
  const auto [x2, y2, x3, y3] = records.members(2 * sizeof(Point));
  const Bools cubic = records.members(3 * sizeof(Point))[2] == 3;
  return {{x0, x1, x2, xsimd::select(cubic, x3, x2)},
          {y0, y1, y2, xsimd::select(cubic, y3, y2)},
          cubic};
}

inline CurveLanes visible_curves(Records<Bezier> records, const Rect& clip) {
  const ControlLanes points = load_curves(records);
  const BoxLanes boxes = points.boxes();
  const Bools visible = boxes.meet(clip);

  CurveLanes curves;
  curves.x = CubicLanes::of(points.x, points.cubic);
  curves.y = CubicLanes::of(points.y, points.cubic);
  curves.colors = records.colors();
  curves.clipped = any(visible & boxes.leave(clip));
  const Ints speed = xsimd::max(curves.x.speed(), curves.y.speed());
  const Bools may_overflow = (((boxes.right - boxes.left) | (boxes.bottom - boxes.top)) >> 16) != 0;
  curves.too_large = visible & (may_overflow | (speed > (longest_chord << lane_step_bits)));
  choose_steps(curves, speed, visible & !curves.too_large);
  return curves;
}

/// A chord in each lane, in subpixels.
struct ChordLanes {
  Ints x0;
  Ints y0;
  Ints x1;
  Ints y1;
};

/// Step `index` of each piece's curve.
inline ChordLanes chords_of(const Pieces& pieces, Ints index, const CurveLanes& curves) {
  const CubicLanes x = curves.x.of_owner(pieces);
  const CubicLanes y = curves.y.of_owner(pieces);
  const Ints step = pieces.of_owner(curves.step_size);
  const Ints t = index * step;
  return {x.at(t), y.at(t), x.at(t + step), y.at(t + step)};
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
