#pragma once

#include <array>

#include "kernels/families/line/line.hpp"

namespace rasterbench::kernels {

inline constexpr std::array thick_line_fields = {line_fields[0], line_fields[1], line_fields[2],
                                                 line_fields[3],
                                                 FieldLimit{"width", 1, max_line_width}};
template <>
struct Limits<ThickLine> : FieldLimits<ThickLine, thick_line_fields> {};

/// Holds the line at any slope, so it is seldom the smallest box.
inline Rect bounding_box(const ThickLine& line) {
  return bounding_box(Line{line.from, line.to}).grown(line.width / 2);
}

void cover(const ThickLine& line, const Rect& clip, const SpanVisitor& visit);

/// Draws any line exactly with baseline code: what vector kernels do with one too large for a lane.
void draw_large_line(const CanvasView& canvas, const Rect& clip, const ThickLine& line);

}  // namespace rasterbench::kernels
