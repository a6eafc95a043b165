#pragma once

#include <array>
#include <span>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"

// draw_points() and draw_polyline(), once their options are resolved. Both check every point first.
namespace rasterbench::kernels {

inline constexpr std::array point_fields = {coordinate_field("x"), coordinate_field("y")};
template <>
struct Limits<Point> : FieldLimits<Point, point_fields> {};

/// `kernel` is one of the line's.
void draw_points_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                    Color color, const Execution& execution);
void draw_polyline_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                      Color color, const Execution& execution);

/// Sets the pixels of those valid points that lie in `slab`, one of for_each_slab()'s.
template <Isa isa>
void store_points(const CanvasView& canvas, const Rect& slab, std::span<const Point> points,
                  Color color);

}  // namespace rasterbench::kernels
