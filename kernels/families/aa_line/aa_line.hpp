#pragma once

#include "kernels/families/line/line.hpp"

namespace rasterbench::kernels {

template <>
struct Limits<AaLine> : FieldLimits<AaLine, line_fields> {};

/// The weight of a pixel that takes the line's colour whole.
inline constexpr int full_weight = 255;

inline Line center_line(const AaLine& line) { return {line.from, line.to, line.color}; }

/// A step's second pixel may lie past the ends' box, but only where its weight is 0.
inline Rect bounding_box(const AaLine& line) { return bounding_box(center_line(line)); }

/// The pixels whose weight is not 0.
void cover(const AaLine& line, const Rect& clip, const SpanVisitor& visit);

void blend_by_rule(const CanvasView& canvas, const Batch& batch, const Execution& execution);

/// Draws any line exactly with baseline code: what vector kernels do with one that is too long for
/// a lane, or that has nothing to blend.
void draw_long_line(const CanvasView& canvas, const Rect& clip, const AaLine& line);

}  // namespace rasterbench::kernels
