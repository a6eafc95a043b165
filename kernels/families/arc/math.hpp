#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstdint>

// The geometry of arcs and sectors is written once, for one shape or for a vector of them.
namespace rasterbench::kernels {

/// The numbers to work in. `Whole` holds a radius times a bound's coordinate, and `Contour` is a
/// circle's, as in conic/extents.hpp.
template <class T>
concept WedgeMath = requires(typename T::Whole whole, typename T::Real real) {
  { T::real(whole) } -> std::same_as<typename T::Real>;
  { T::rounded(real) } -> std::same_as<typename T::Whole>;
  { typename T::Contour(whole, whole).nearest(whole) } -> std::same_as<typename T::Whole>;
};

struct ScalarMath {
  using Whole = std::int64_t;
  using Real = double;

  static Real real(Whole value) { return static_cast<Real>(value); }
  static Whole rounded(Real value) { return std::llrint(value); }

  /// The radicands are below 2^41, where a double's square root rounds to the right side.
  class Contour {
   public:
    Contour(Whole radius, Whole /*the same*/) : radius_squared_(radius * radius) {}

    int operator()(Whole u) const {
      return static_cast<int>(std::sqrt(real(std::max<Whole>(4 * radius_squared_ - u * u, 0))));
    }
    [[nodiscard]] Whole nearest(Whole y) const {
      return rounded(std::sqrt(real(radius_squared_ - y * y)));
    }

   private:
    Whole radius_squared_;
  };
};

/// The conditional operator, for a number or lane by lane.
template <class Condition, class Number>
Number either(Condition condition, Number if_true, Number if_false) {
  if constexpr (std::integral<Condition>) {
    return condition ? if_true : if_false;
  } else {
    return select(condition, if_true, if_false);
  }
}

}  // namespace rasterbench::kernels
