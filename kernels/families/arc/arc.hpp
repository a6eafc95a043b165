#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <concepts>
#include <string>

#include "kernels/families/conic/conic.hpp"

namespace rasterbench::kernels {

/// The part of a circle or disc between two directions.
template <class T>
concept WedgeShape = std::same_as<T, Arc> || std::same_as<T, Sector>;

template <WedgeShape Shape>
Rect bounding_box(const Shape& shape) {
  return Conic{shape.center, shape.radius, shape.radius}.box();
}

inline constexpr std::array wedge_fields = {coordinate_field("center.x"),
                                            coordinate_field("center.y"), radius_field("radius")};

template <WedgeShape Shape>
struct Limits<Shape> {
  // FieldLimits would need a second pass over the batch for the angles.
  static bool quick_check(std::span<const Shape> batch) {
    const auto above_minimum = [](std::int32_t coordinate) {
      return static_cast<std::uint32_t>(coordinate) + max_coordinate;
    };
    // One more than the exponent of an infinity or a NaN, and of nothing else, reaches bit 11.
    const auto next_exponent = [](double angle) {
      return (std::bit_cast<std::uint64_t>(angle) << 1U >> 53U) + 1;
    };
    std::uint32_t coordinates = 0;
    std::uint32_t radii = 0;
    std::uint64_t exponents = 0;
    for (const Shape& shape : batch) {
      coordinates |= above_minimum(shape.center.x) | above_minimum(shape.center.y);
      radii |= static_cast<std::uint32_t>(shape.radius);
      exponents |= next_exponent(shape.start) | next_exponent(shape.sweep);
    }
    return coordinates <= above_minimum(max_coordinate) && radii <= max_radius && exponents < 2048;
  }

  static std::string fault(const Shape& shape) {
    const auto not_finite = [](const std::string& name, double angle) {
      return name + " is " + std::to_string(angle) + ", but must be finite";
    };
    if (!std::isfinite(shape.start)) return not_finite("start", shape.start);
    if (!std::isfinite(shape.sweep)) return not_finite("sweep", shape.sweep);
    return FieldLimits<Shape, wedge_fields>::fault(shape);
  }
};

/// The length of the vector that stands for an angle.
inline constexpr int bound_length = 1 << 20;

/// A start further from 0 loses its whole turns before the sweep is added, or it would swallow the
/// sweep's digits. A nearer one keeps them, so that the end is the very sum that a caller would
/// take for the next start.
inline constexpr double largest_plain_start = 1 << 20;

/// The rule's vector for an angle: its cosine and sine, times `bound_length`, rounded.
Point bound_vector(double degrees);

void cover(const Arc& arc, const Rect& clip, const SpanVisitor& visit);
void cover(const Sector& sector, const Rect& clip, const SpanVisitor& visit);

}  // namespace rasterbench::kernels
