#pragma once

#include <algorithm>
#include <array>

#include "kernels/core/rect.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::kernels {

struct Place {
  double x;
  double y;

  static Place of(Point point) {
    return {static_cast<double>(point.x), static_cast<double>(point.y)};
  }
  friend Place operator+(Place a, Place b) { return {a.x + b.x, a.y + b.y}; }
  friend Place operator-(Place a, Place b) { return {a.x - b.x, a.y - b.y}; }
  friend Place operator*(Place a, double factor) { return {a.x * factor, a.y * factor}; }
};

inline double dot(Place a, Place b) { return a.x * b.x + a.y * b.y; }
inline double squared(Place a) { return dot(a, a); }
inline Place middle(Place a, Place b) { return (a + b) * 0.5; }

/// The control points of part of a curve, as a cubic.
struct Hull {
  Place p0;
  Place p1;
  Place p2;
  Place p3;

  static Hull of(const Bezier& curve) {
    const Place a = Place::of(curve.points[0]);
    const Place b = Place::of(curve.points[1]);
    const Place c = Place::of(curve.points[2]);
    if (curve.degree == 3) return {a, b, c, Place::of(curve.points[3])};
    return {a, b + (a - b) * (1.0 / 3), b + (c - b) * (1.0 / 3), c};
  }

  /// De Casteljau's construction.
  [[nodiscard]] std::array<Hull, 2> halves() const {
    const Place q0 = middle(p0, p1);
    const Place q1 = middle(p1, p2);
    const Place q2 = middle(p2, p3);
    const Place r0 = middle(q0, q1);
    const Place r1 = middle(q1, q2);
    const Place half = middle(r0, r1);
    return {{{p0, q0, r0, half}, {half, r1, q2, p3}}};
  }

  /// Whether the curve stays within `flatness` of a point that runs evenly along the chord. The
  /// distance from the chord's line would not do: it misses a curve that overshoots an end.
  [[nodiscard]] bool is_flat(double flatness) const {
    const double limit = flatness * 4 / 3;
    return std::max(squared(p0 + p2 - p1 * 2), squared(p1 + p3 - p2 * 2)) <= limit * limit;
  }

  /// Whether the curve stays over a pixel away from every pixel of `clip`.
  [[nodiscard]] bool misses(const Rect& clip) const {
    return std::max({p0.x, p1.x, p2.x, p3.x}) < clip.left - 1 ||
           std::min({p0.x, p1.x, p2.x, p3.x}) > clip.right ||
           std::max({p0.y, p1.y, p2.y, p3.y}) < clip.top - 1 ||
           std::min({p0.y, p1.y, p2.y, p3.y}) > clip.bottom;
  }
};

}  // namespace rasterbench::kernels
