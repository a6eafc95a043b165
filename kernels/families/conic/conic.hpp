#pragma once

#include <array>
#include <concepts>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"

namespace rasterbench::kernels {

/// What circles, discs and ellipses have in common: a centre, and semi-axes along x and y.
struct Conic {
  Point center;
  int a;
  int b;

  [[nodiscard]] Rect box() const {
    return {center.x - a, center.y - b, center.x + a + 1, center.y + b + 1};
  }
};

template <class T>
concept RoundShape = std::same_as<T, Circle> || std::same_as<T, Disc>;
template <class T>
concept OvalShape = std::same_as<T, Ellipse> || std::same_as<T, FilledEllipse>;
template <class T>
concept ConicShape = RoundShape<T> || OvalShape<T>;
template <class T>
concept FilledConic = std::same_as<T, Disc> || std::same_as<T, FilledEllipse>;

template <RoundShape Shape>
Conic conic_of(const Shape& shape) {
  return {shape.center, shape.radius, shape.radius};
}

template <OvalShape Shape>
Conic conic_of(const Shape& shape) {
  return {shape.center, shape.radius_x, shape.radius_y};
}

template <ConicShape Shape>
Rect bounding_box(const Shape& shape) {
  return conic_of(shape).box();
}

inline constexpr std::array round_fields = {coordinate_field("center.x"),
                                            coordinate_field("center.y"), radius_field("radius"),
                                            color_field};
template <RoundShape Shape>
struct Limits<Shape> : FieldLimits<Shape, round_fields> {};

inline constexpr std::array oval_fields = {coordinate_field("center.x"),
                                           coordinate_field("center.y"), radius_field("radius_x"),
                                           radius_field("radius_y")};
template <OvalShape Shape>
struct Limits<Shape> : FieldLimits<Shape, oval_fields> {};

void cover_outline(const Conic& conic, const Rect& clip, const SpanVisitor& visit);
void cover_interior(const Conic& conic, const Rect& clip, const SpanVisitor& visit);

template <ConicShape Shape>
void cover(const Shape& shape, const Rect& clip, const SpanVisitor& visit) {
  (FilledConic<Shape> ? cover_interior : cover_outline)(conic_of(shape), clip, visit);
}

}  // namespace rasterbench::kernels
