#pragma once

#include "kernels/families/arc/wedge.hpp"

namespace rasterbench::kernels {

/// A wedge that begins and ends in one half of the plane passes through the other in between.
inline constexpr int most_slices = 3;

/// The part of a wedge within 0° to 180°, or within 180° to 360°: one span of each row. Its rows
/// count away from the centre, and an upper slice is worked out half a turn round, as a lower one.
template <WedgeMath Math>
class Slice {
 public:
  using Whole = typename Math::Whole;

  /// Ends included; none if `last` is less.
  struct Range {
    Whole first;
    Whole last;
  };

  /// `index` is below `most_slices`.
  Slice(const Wedge<Whole>& wedge, Whole index)
      : half_((wedge.from.quadrant >> 1) + index),
        halves_left_((wedge.to.quadrant >> 1) - half_),
        from_(index == 0, wedge.from, bound_length),
        to_(halves_left_ == 0, wedge.to, -bound_length) {}

  /// The rows that may hold pixels, of those from `top` to `bottom` relative to the centre.
  [[nodiscard]] Range rows(Whole radius, Whole top, Whole bottom) const {
    using std::max, std::min;
    // Every pixel is nearer to the centre than r + 1.
    const Whole deepest_end =
        ((radius + 1) * max(from_.y, to_.y)) >> std::countr_zero(unsigned{bound_length});
    const Whole deepest = either(min(from_.x, -to_.x) >= 0, radius, min(deepest_end, radius));
    // Otherwise the wedge has ended by the time that it reaches this half.
    const auto exists = halves_left_ + min(either(to_.x < 0, Whole(1), to_.y), Whole(1)) > 0;
    return {max(min(from_.y, Whole(1)), either(is_upper(), -bottom, top)),
            either(exists, min(deepest, either(is_upper(), -top, bottom)), Whole(-1))};
  }

  /// One of rows(), relative to the centre.
  [[nodiscard]] Whole y_of(Whole row) const { return either(is_upper(), -row, row); }

  /// The swept columns in one of rows(), of those within `reach` of the centre.
  [[nodiscard]] Range columns(Whole row, Whole reach) const {
    // The centre belongs to the lower half.
    const Whole first = either(row == 0, half_ & 1, to_.last_column(row, reach) + 1);
    const Whole last = either(row == 0, reach, from_.last_column(row, reach));
    return {either(is_upper(), -last, first), either(is_upper(), -first, last)};
  }

 private:
  /// A side of the slice: a bound of the wedge, or else the centre row.
  struct Side {
    Whole x;
    Whole y;
    typename Math::Real slope;

    template <class Condition>
    Side(Condition is_bound, const Bound<Whole>& bound, int level_x)
        : x(either(is_bound, either((bound.quadrant & 1) == 0, bound.x, -bound.y), Whole(level_x))),
          y(either(is_bound, either((bound.quadrant & 1) == 0, bound.y, bound.x), Whole(0))),
          slope(Math::real(x) / Math::real(either(y == 0, Whole(1), y))) {}

    /// floor(row·x/y), kept from -reach - 1 to reach: the last column that is not before this side.
    /// The whole number nearest to the estimate is the answer, or one too many.
    [[nodiscard]] Whole last_column(Whole row, Whole reach) const {
      using std::max, std::min;
      const Whole estimate = min(max(Math::rounded(Math::real(row) * slope), -reach), reach);
      return either(estimate * y > row * x, estimate - 1, estimate);
    }
  };

  [[nodiscard]] auto is_upper() const { return (half_ & 1) != 0; }

  Whole half_;
  Whole halves_left_;
  Side from_;
  Side to_;
};

}  // namespace rasterbench::kernels
