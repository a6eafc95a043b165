#pragma once

#include <cstdint>
#include <functional>

#include "datasets/model/scene.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "kernels/core/batch.hpp"
#include "rasterbench/color.hpp"

namespace rasterbench::harness {

enum class Alpha : std::uint8_t {
  as_drawn,  ///< The canvas's own bytes.
  straight,  ///< As PNG wants it: a blended pixel's colour is not dimmed by its coverage.
};

struct PictureSettings {
  PixelFormat format = PixelFormat::rgba32;
  Color background{0, 0, 0, 0};
  Alpha alpha = Alpha::as_drawn;
};

using DrawBatch = std::function<void(const CanvasView&, const kernels::Batch&)>;

/// Draws a scene that has a canvas.
Canvas draw_picture(const datasets::Scene& scene, const PictureSettings& settings,
                    const DrawBatch& draw);

/// Each pixel as `scale` by `scale` of them.
Canvas magnified(const CanvasView& canvas, int scale);

}  // namespace rasterbench::harness
