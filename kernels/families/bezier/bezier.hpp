#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"

namespace rasterbench::kernels {

inline constexpr std::array bezier_fields = {
    coordinate_field("points[0].x"), coordinate_field("points[0].y"),
    coordinate_field("points[1].x"), coordinate_field("points[1].y"),
    coordinate_field("points[2].x"), coordinate_field("points[2].y"),
    coordinate_field("points[3].x"), coordinate_field("points[3].y"),
    FieldLimit{"degree", 2, 3}};
template <>
struct Limits<Bezier> : FieldLimits<Bezier, bezier_fields> {};

// Every kernel cuts a curve into chords. Ends rounded to pixels would use up the whole tolerance of
// 1, so they keep a fraction. A chord's points then lie within 0.791 of its pixels, the fraction's
// floor costs 0.006, and 1/5 is left for the curve to stray from the chord.
inline constexpr int subpixel_bits = 8;
inline constexpr int subpixels = 1 << subpixel_bits;
inline constexpr int flatness_divisor = 5;

/// The path may turn sharply at a chord of fewer pixels than this, so its start is always drawn.
inline constexpr int short_chord = 6;

/// Even steps are at most `longest_chord` pixels along each axis, unless that takes more than
/// 2^lane_step_bits of them.
inline constexpr int longest_chord = 15;
inline constexpr int lane_step_bits = 9;

/// Of the control points, so it is seldom the smallest box.
inline Rect bounding_box(const Bezier& curve) {
  const auto [p0, p1, p2, p3] = curve.points;
  const Point last = curve.degree == 3 ? p3 : p2;
  return {std::min({p0.x, p1.x, p2.x, last.x}), std::min({p0.y, p1.y, p2.y, last.y}),
          std::max({p0.x, p1.x, p2.x, last.x}) + 1, std::max({p0.y, p1.y, p2.y, last.y}) + 1};
}

void cover(const Bezier& curve, const Rect& clip, const SpanVisitor& visit);

/// Tolerance::judge: measures `pixels` against the true curve, to 1/64 of a pixel.
std::string judge_curve(const Batch& primitive, const Rect& canvas, std::span<const Point> pixels);

/// Draws any curve with baseline code: what vector kernels do with one too large for a lane.
void draw_large_curve(const CanvasView& canvas, const Rect& clip, const Bezier& curve);

}  // namespace rasterbench::kernels
