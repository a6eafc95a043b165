#pragma once

#include "kernels/families/arc/wedge.hpp"

namespace rasterbench::kernels {

/// A circle's pixels, ranked by direction from 0 at (r, 0). An arc is then a range of ranks, and no
/// pixel in it needs a test. The radius is at least 1.
template <WedgeMath Math>
class Rim {
 public:
  using Whole = typename Math::Whole;

  struct Place {
    Whole x;
    Whole y;
  };

  explicit Rim(Whole radius) : Rim(radius, pixels_in_quarter(radius)) {}
  Rim(Whole radius, Whole quarter) : radius_(radius), quarter_(quarter), contour_(radius, radius) {}

  /// The rank of (0, r).
  [[nodiscard]] Whole quarter() const { return quarter_; }

  /// For a rank from 0 to quarter(). There is a pixel a row up to the diagonal, then one a column.
  [[nodiscard]] Place at(Whole rank) const {
    using std::min;
    const Whole along = min(rank, quarter_ - rank);
    const Whole out = contour_.nearest(along);
    return {either(along == rank, out, along), either(along == rank, along, out)};
  }

  /// The rank of the first pixel that is not before the bound. Only the pixel nearest to where the
  /// bound meets the true circle can lie on either side of it.
  [[nodiscard]] Whole rank_of(const Bound<Whole>& bound) const {
    using std::min;
    const Whole along = (radius_ * min(bound.x, bound.y) + bound_length / 2) >>
                        std::countr_zero(unsigned{bound_length});
    const Whole nearest = either(bound.y <= bound.x, along, quarter_ - along);
    const Place pixel = at(nearest);
    return bound.quadrant * quarter_ +
           either(pixel.y * bound.x < pixel.x * bound.y, nearest + 1, nearest);
  }

  /// The right half has the ranks from -quarter() to quarter(). This is the first of them that is
  /// not above a row, for rows from -r to r + 1.
  [[nodiscard]] Whole first_rank_from(Whole row) const {
    const Whole y = either(row > 0, row, 1 - row);
    const Whole on_flat = either(y > radius_, quarter_ + 1, quarter_ - (contour_(y + y - 1) >> 1));
    const Whole rank = either(y + y <= quarter_, y, on_flat);
    return either(row > 0, rank, 1 - rank);
  }

 private:
  /// round(r·√2).
  static Whole pixels_in_quarter(Whole radius) {
    using std::sqrt;
    return Math::rounded(sqrt(Math::real(2 * radius * radius)));
  }

  Whole radius_;
  Whole quarter_;
  typename Math::Contour contour_;
};

}  // namespace rasterbench::kernels
