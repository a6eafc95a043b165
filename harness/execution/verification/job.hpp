#pragma once

#include <cstdint>
#include <optional>

#include "datasets/model/workload.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "harness/implementations/implementation.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::harness {

/// A batch and the canvas that it starts on: what every case in one race draws. It owns neither.
struct Job {
  kernels::Batch batch;
  int width = 0;
  int height = 0;
  PixelFormat format = PixelFormat::rgba32;
  std::optional<CanvasView> backdrop{};  ///< Zeros when absent.
  std::size_t padding = 0;               ///< The bytes after each row, as a sweep asks for.
  bool is_cold = false;                  ///< Each pass starts with nothing of it in the caches.

  [[nodiscard]] Canvas make_canvas(Rows rows = Rows::packed) const {
    return {width, height, format, rows, padding};
  }

  /// Makes `canvas` what it is before the first primitive.
  void restore(Canvas& canvas) const {
    if (backdrop) {
      canvas.copy_from(*backdrop);
    } else {
      canvas.fill(0);
    }
  }
};

/// Draws `batch`, the job's or a part of it, on a restored canvas with fresh guards. Returns false
/// if the case does not offer it. `pixels` is count_pixels(job).
bool draw_afresh(const Job& job, const LoadedCase& the_case, const kernels::Batch& batch,
                 std::uint64_t pixels, Canvas& canvas);

/// Draws by the rule itself.
void draw_reference(const CanvasView& canvas, const kernels::Batch& batch);

/// What a workload's first primitive is drawn on.
Canvas draw_backdrop(const datasets::Workload& workload, PixelFormat format);

/// The reference's visible pixels, summed over the primitives.
std::uint64_t count_pixels(const Job& job);

}  // namespace rasterbench::harness
