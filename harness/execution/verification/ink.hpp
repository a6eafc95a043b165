#pragma once

#include "rasterbench/canvas.hpp"

namespace rasterbench::harness {

/// is_another_shape() for blended pictures, whose values seldom recur. Ink is how far a pixel is
/// from `blank`. Over a quarter of it must lie where, within a few pixels, one picture has three
/// times as much as the other.
bool has_other_ink(const CanvasView& blank, const CanvasView& expected, const CanvasView& drawn);

}  // namespace rasterbench::harness
