#pragma once

#include <span>

#include "kernels/core/kernel.hpp"

namespace rasterbench::kernels {

/// draw_polyline(), once its options are resolved. `kernel` is one of the line's.
void draw_polyline_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                      Color color, const Execution& execution);

/// draw_points().
void store_points(const CanvasView& canvas, std::span<const Point> points, Color color);

}  // namespace rasterbench::kernels
