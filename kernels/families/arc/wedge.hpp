#pragma once

#include <array>
#include <numbers>

#include "kernels/families/arc/arc.hpp"
#include "kernels/families/arc/math.hpp"

namespace rasterbench::kernels {

/// The rule's vector for an angle: (x, y), turned by `quadrant` quarter turns.
template <class Number>
struct Bound {
  Number quadrant;
  Number x;
  Number y;
};

/// The directions from one bound up to the other. In both, x > 0 and y >= 0. `from` is in quadrant
/// 0 to 3, and `to` counts on from there, so that an empty wedge differs from a full turn.
template <class Whole>
struct Wedge {
  Bound<Whole> from;
  Bound<Whole> to;
};

/// The lower and the upper angle of a sweep whose start is within `largest_plain_start`.
template <class Doubles>
std::array<Doubles, 2> swept_angles(Doubles start, Doubles sweep) {
  using std::abs, std::max, std::min;
  const Doubles low = min(start, start + sweep);
  const Doubles high = max(start, start + sweep);
  const auto is_whole = max(abs(sweep), high - low) >= Doubles(360);
  return {either(is_whole, Doubles(0), low), either(is_whole, Doubles(360), high)};
}

/// Adding this to a double rounds it to a whole number, which the sum's low bits then hold.
inline constexpr double rounding_bias = 0x1.8p52;

/// An angle's bound, in whole numbers from 0 to `bound_length`. Taylor's series about the
/// quadrant's diagonal are within 10^-7 of the truth. Where that leaves the rounding in doubt, x is
/// -1.
template <class Doubles>
Bound<Doubles> estimate_bound(Doubles degrees) {
  using std::abs, std::max;
  const auto rounded = [](Doubles value) { return value + rounding_bias - rounding_bias; };
  const Doubles quadrant = rounded(degrees * (1.0 / 90) - 0.5);
  const Doubles angle = (degrees - quadrant * 90.0 - 45.0) * (std::numbers::pi / 180);
  const Doubles square = angle * angle;
  // Term n is ±length / n!, where `length` is a bound's along each axis on the diagonal.
  constexpr auto terms = [] {
    std::array<double, 16> each = {bound_length / std::numbers::sqrt2};
    for (std::size_t n = 1; n < each.size(); ++n) {
      each[n] = each[n - 1] / static_cast<double>(n) * (n % 2 == 0 ? -1 : 1);
    }
    return each;
  }();
  Doubles cosine(terms[14]);
  Doubles sine(terms[15]);
#pragma GCC unroll 8
  for (std::size_t n = 14; n > 0; n -= 2) {
    cosine = cosine * square + terms[n - 2];
    sine = sine * square + terms[n - 1];
  }
  const Doubles x = cosine - sine * angle;
  const Doubles y = cosine + sine * angle;
  const auto in_doubt = max(abs(x - rounded(x)), abs(y - rounded(y))) > Doubles(0.5 - 1e-6);
  return {quadrant, either(in_doubt, Doubles(-1), rounded(x)), rounded(y)};
}

/// From two bounds as estimate_bound() gives them, neither in doubt.
template <class Whole>
Wedge<Whole> make_wedge(const Bound<Whole>& low, const Bound<Whole>& high) {
  const auto settled = [](const Bound<Whole>& bound) -> Bound<Whole> {
    const auto at_end = bound.x == 0;
    return {either(at_end, bound.quadrant + 1, bound.quadrant), either(at_end, bound.y, bound.x),
            either(at_end, bound.x, bound.y)};
  };
  Wedge<Whole> wedge = {settled(low), settled(high)};
  wedge.to.quadrant -= wedge.from.quadrant & ~3;
  wedge.from.quadrant &= Whole(3);
  return wedge;
}

/// For any finite angles.
Wedge<std::int64_t> wedge_of(double start, double sweep);

/// A vector, turned from +x toward +y.
constexpr Point turned(Point vector, std::int64_t quarter_turns) {
  if ((quarter_turns & 1) != 0) vector = {-vector.y, vector.x};
  return (quarter_turns & 2) != 0 ? Point{-vector.x, -vector.y} : vector;
}

}  // namespace rasterbench::kernels
