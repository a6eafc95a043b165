#pragma once

#include <optional>

#include "harness/execution/verification/canvas.hpp"
#include "kernels/core/rect.hpp"

namespace rasterbench::harness {

/// The rectangle of `canvas` nearest to `centre` that is `width` by `height`, or all that fits.
kernels::Rect window_at(const kernels::Rect& canvas, Point centre, int width, int height);

/// How busy `window` looks: on every other row, the pixels unlike the one to their left or above.
int count_edges(const CanvasView& canvas, const kernels::Rect& window);

Canvas crop(const CanvasView& canvas, const kernels::Rect& window);

/// The few pixels round one where a drawing leaves the reference.
struct CloseUp {
  kernels::Rect window;
  Canvas expected;
  Canvas drawn;
  Canvas difference;  ///< See picture_of_difference.
};

/// Round `centre`, or else round a difference in a calm part. Nothing when `drawn` equals
/// `expected`. Without a backdrop, both were drawn on zeros.
std::optional<CloseUp> take_close_up(const std::optional<CanvasView>& backdrop,
                                     const CanvasView& expected, const CanvasView& drawn,
                                     std::optional<Point> centre = {});

}  // namespace rasterbench::harness
