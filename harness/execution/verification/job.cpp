#include "harness/execution/verification/job.hpp"

#include "kernels/core/registry.hpp"

namespace rasterbench::harness {

bool draw_afresh(const Job& job, const LoadedCase& the_case, const kernels::Batch& batch,
                 std::uint64_t pixels, Canvas& canvas) {
  job.restore(canvas);
  canvas.reset_guards();
  return draw_once(*the_case.implementation, {canvas.view(), batch, the_case.execution, pixels});
}

void draw_reference(const CanvasView& canvas, const kernels::Batch& batch) {
  kernels::find_kernel(batch.family(), "reference").draw(canvas, batch, {});
}

Canvas draw_backdrop(const datasets::Workload& workload, PixelFormat format) {
  Canvas canvas(workload.canvas.width, workload.canvas.height, format);
  for (const datasets::PrimitiveList& list : workload.backdrop)
    draw_reference(canvas.view(), list.batch());
  return canvas;
}

std::uint64_t count_pixels(const Job& job) {
  const kernels::Family& family = job.batch.family();
  Canvas canvas = job.make_canvas();
  job.restore(canvas);

  std::uint64_t pixels = 0;
  const kernels::SpanVisitor count = [&pixels](int /*y*/, int left, int right) {
    pixels += static_cast<std::uint64_t>(right - left);
  };
  for (std::size_t i = 0; i < job.batch.size(); ++i) {
    const kernels::Batch primitive = job.batch.slice(i, 1);
    family.cover(canvas.view(), kernels::bounds(canvas.view()), primitive, count);
    if (family.reads_canvas && i + 1 < job.batch.size()) draw_reference(canvas.view(), primitive);
  }
  return pixels;
}

}  // namespace rasterbench::harness
