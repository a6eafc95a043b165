#pragma once

#include <array>

#include "kernels/families/arc/wedge.hpp"
#include "kernels/families/conic/contour.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// For the radii that CircleContour suits.
struct VectorMath {
  using Whole = Ints;
  using Real = Floats;
  using Contour = CircleContour;

  static Floats real(Ints values) { return to_floats(values); }
  static Ints rounded(Floats values) { return round_to_nearest(values); }
};

/// An arc or sector in each lane.
struct WedgeLanes {
  Ints x;  ///< The centre.
  Ints y;
  Ints radius;
  Ints color;
  Wedge<Ints> wedge;
  Bools needs_scalar_code;  ///< For its size, or for the rounding of a bound.
};

/// Half as many lanes as Ints.
using Doubles = xsimd::batch<double, Arch>;

/// Whole numbers, of the front and the back half of the lanes.
inline Ints narrowed(Doubles front, Doubles back) {
  const auto low_words = [](Doubles values) {
    return permute(std::bit_cast<Ints>(values + rounding_bias), lane_indices() + lane_indices());
  };
  return xsimd::select(lane_indices() < lanes / 2, low_words(front), low_words(back));
}

/// estimate_bound() of the lower and the upper angle, for the half of the lanes from `first` on.
template <WedgeShape Shape>
std::array<Bound<Doubles>, 2> estimate_bounds(Records<Shape> records, std::size_t first) {
  const auto load = [=](double Shape::*member) {
    if (records.count == 1) return Doubles(records.first->*member);
    std::array<double, Doubles::size> values;
    for (std::size_t lane = 0; lane < values.size(); ++lane)
      values[lane] = records.first[first + lane].*member;
    return Doubles::load_unaligned(values.data());
  };
  const Doubles start = load(&Shape::start);
  const Doubles sweep = load(&Shape::sweep);
  const auto [low, high] = swept_angles(start, sweep);
  std::array bounds = {estimate_bound(low), estimate_bound(high)};
  bounds[0].x =
      xsimd::select(xsimd::abs(start) > Doubles(largest_plain_start), Doubles(-1), bounds[0].x);
  return bounds;
}

template <WedgeShape Shape>
WedgeLanes load_wedges(Records<Shape> records) {
  const auto front = estimate_bounds(records, 0);
  const auto back = estimate_bounds(records, Doubles::size);
  const auto joined = [&](std::size_t end) -> Bound<Ints> {
    return {narrowed(front[end].quadrant, back[end].quadrant), narrowed(front[end].x, back[end].x),
            narrowed(front[end].y, back[end].y)};
  };
  const Bound<Ints> low = joined(0);
  const Bound<Ints> high = joined(1);
  const auto [x, y, radius, padding] = records.members();
  const Bools in_doubt = (low.x | high.x) < 0;
  return {x,
          y,
          radius,
          records.colors(),
          make_wedge(low, high),
          in_doubt | !CircleContour::suits(radius, radius)};
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
