#pragma once

#include <array>
#include <functional>

#include "kernels/families/conic/extents.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// b² − y², exactly.
inline Floats radicand_at(Ints y, Floats b_squared) {
  return less_product(b_squared, to_floats(y), to_floats(y));
}

/// The Contour of conic/extents.hpp for a circle. The radicand fits in a float, whose square root
/// then never rounds up to the next whole number.
class CircleContour {
 public:
  static Bools suits(Ints radius, Ints /*the same*/) { return radius < 1024; }

  CircleContour(Ints radius, Ints /*the same*/)
      : radius_squared_(to_floats(radius) * to_floats(radius)) {}

  Ints operator()(Ints u) const {
    const Floats at = to_floats(u);
    return truncate(xsimd::sqrt(xsimd::max(4 * radius_squared_ - at * at, Floats(0))));
  }

  /// nearest_column(), for a row within the circle.
  [[nodiscard]] Ints nearest(Ints y) const {
    return round_to_nearest(xsimd::sqrt(radicand_at(y, radius_squared_)));
  }

  /// nearest() for several rows, each given as radicand(step, b²) = b² − y². Each root passes
  /// through `after_root`.
  template <std::size_t count>
  [[nodiscard]] std::array<Ints, count> nearest_each(std::invocable<int, Floats> auto radicand,
                                                     auto&& after_root) const {
    std::array<Ints, count> columns;
#pragma GCC unroll 8
    for (std::size_t step = 0; step < count; ++step) {
      const Floats root = xsimd::sqrt(radicand(static_cast<int>(step), radius_squared_));
      columns[step] = round_to_nearest(after_root(root));
    }
    return columns;
  }

 private:
  Floats radius_squared_;
};

/// The Contour for an ellipse. A float estimate is within `doubt` of the truth.
/// Where that leaves two answers, the ellipse's equation decides: its terms overflow, but their
/// difference is then small, and survives the wrapping.
class EllipseContour {
 public:
  static Bools suits(Ints a, Ints b) { return (xsimd::min(a, b) > 0) & ((a | b) < 4096); }

  EllipseContour(Ints a, Ints b)
      : a_squared_(a * a), b_squared_(b * b), ratio_(to_floats(a) / to_floats(b)) {}

  Ints operator()(Ints u) const {
    constexpr float doubt = 0.0025F;
    const Ints radicand = xsimd::max((b_squared_ << 2) - u * u, Ints(0));
    const Floats estimate = ratio_ * xsimd::sqrt(to_floats(radicand));
    const Ints high = truncate(estimate + doubt);
    const Ints excess = b_squared_ * high * high - a_squared_ * radicand;
    return xsimd::select(excess > 0, truncate(estimate - doubt), high);
  }

  /// nearest_column(), for a row within the ellipse.
  [[nodiscard]] Ints nearest(Ints y) const {
    return nearest_each<1>(
        [y](int /*step*/, Floats b_squared) { return radicand_at(y, b_squared); },
        std::identity())[0];
  }

  /// As CircleContour's. The radicand is exact and four operations round, so the estimate decides
  /// unless it is almost a tie.
  template <std::size_t count>
  [[nodiscard]] std::array<Ints, count> nearest_each(std::invocable<int, Floats> auto radicand,
                                                     auto&& after_root) const {
    constexpr float relative_doubt = 0x1p-21F;
    const Floats b_squared = to_floats(b_squared_);
    std::array<Ints, count> columns;
    Ints doubts(0);
#pragma GCC unroll 8
    for (std::size_t step = 0; step < count; ++step) {
      const Floats root = after_root(xsimd::sqrt(radicand(static_cast<int>(step), b_squared)));
      columns[step] = round_to_nearest(root * (ratio_ * (1 + relative_doubt)));
      doubts |= columns[step] ^ round_to_nearest(root * (ratio_ * (1 - relative_doubt)));
    }
    if (any(doubts != 0)) [[unlikely]] {
#pragma GCC unroll 8
      for (std::size_t step = 0; step < count; ++step) {
        const Floats y_squared = b_squared - radicand(static_cast<int>(step), b_squared);
        columns[step] = nearest_column(*this, round_to_nearest(xsimd::sqrt(y_squared)));
      }
    }
    return columns;
  }

 private:
  Ints a_squared_;
  Ints b_squared_;
  Floats ratio_;
};

template <class T>
concept VectorContour = std::same_as<T, CircleContour> || std::same_as<T, EllipseContour>;

/// Whether no column within `reach` of `x` lies in the clip.
inline Bools lies_beside(const Rect& clip, Ints x, Ints reach) {
  return (x + reach < clip.left) | (x - reach >= clip.right);
}

/// A conic in each lane.
struct ConicLanes {
  Ints x;  ///< The centre.
  Ints y;
  Ints a;
  Ints b;
  Ints color;

  [[nodiscard]] RowLanes rows() const { return {y - b, y + b}; }
  [[nodiscard]] Bools lie_beside(const Rect& clip) const { return lies_beside(clip, x, a); }
};

template <ConicShape Shape>
ConicLanes load_conics(Records<Shape> records) {
  const auto [x, y, third, fourth] = records.members();
  if constexpr (RoundShape<Shape>) {
    return {x, y, third, third, fourth};
  } else {
    return {x, y, third, fourth, records.colors()};
  }
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
