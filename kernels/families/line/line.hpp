#pragma once

#include <algorithm>
#include <array>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"
#include "kernels/tiles/sample.hpp"

namespace rasterbench::kernels {

struct Planes;

inline constexpr std::array line_fields = {coordinate_field("from.x"), coordinate_field("from.y"),
                                           coordinate_field("to.x"), coordinate_field("to.y")};
template <>
struct Limits<Line> : FieldLimits<Line, line_fields> {};

inline Rect bounding_box(const Line& line) {
  return {std::min(line.from.x, line.to.x), std::min(line.from.y, line.to.y),
          std::max(line.from.x, line.to.x) + 1, std::max(line.from.y, line.to.y) + 1};
}

void cover(const Line& line, const Rect& clip, const SpanVisitor& visit);

/// A line fits in a lane if it reaches less than 2^extent_bits along each axis.
inline constexpr int extent_bits = 13;

/// Scalar code sets up a line that is too long for a lane, which takes as long as ten others.
template <>
inline Sample sample_of(const Line& primitive) {
  if (!Limits<Line>::quick_check({&primitive, 1})) return {};
  Sample sample = {bounding_box(primitive)};
  if (std::max(sample.width(), sample.height()) > 1 << extent_bits) sample.parts = 10;
  return sample;
}

/// Draws any line exactly with baseline code: what vector kernels do with one too long for a lane.
void draw_long_line(const CanvasView& canvas, const Rect& clip, const Line& line);

/// The same for the planes of simd/masks/planes.hpp.
void mark_long_line(const Planes& planes, const Line& line);

}  // namespace rasterbench::kernels
