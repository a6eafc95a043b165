#pragma once

#include "kernels/core/batch.hpp"
#include "rasterbench/canvas.hpp"

namespace rasterbench::harness {

/// Pushes a canvas and a batch out of the caches, and with them whatever else a kernel will touch:
/// a polygon's points, or another library's own surface.
void evict(const CanvasView& canvas, const kernels::Batch& batch);

}  // namespace rasterbench::harness
