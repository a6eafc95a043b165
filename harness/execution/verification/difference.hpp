#pragma once

#include <cstdint>

#include "harness/execution/verification/canvas.hpp"
#include "kernels/core/rect.hpp"

// The canvases given to each function have the same size and format.
namespace rasterbench::harness {

struct Difference {
  std::uint64_t pixels = 0;
  Point first{};  ///< In reading order.
};

Difference compare_pixels(const CanvasView& expected, const CanvasView& drawn);

/// Whether any pixel of `area`, which lies on the canvas, is not zero.
bool has_ink(const CanvasView& canvas, const kernels::Rect& area);

/// Whether `drawn` is plainly not the shape of `expected`: over a quarter of the pixels that the
/// reference changed on `blank` differ by more than an edge moved a pixel or two would explain.
bool is_another_shape(const CanvasView& blank, const CanvasView& expected, const CanvasView& drawn);

/// An rgba32 picture with right pixels in dim gray, pixels left as on `blank` that should have been
/// set in cyan, and other wrong pixels in red.
Canvas picture_of_difference(const CanvasView& blank, const CanvasView& expected,
                             const CanvasView& drawn);

}  // namespace rasterbench::harness
