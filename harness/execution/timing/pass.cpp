#include "harness/execution/timing/pass.hpp"

#include "harness/execution/timing/eviction.hpp"

namespace rasterbench::harness {

Pass::Pass(const Job& job, Canvas& canvas, std::uint64_t pixels, const LoadedCase& the_case)
    : job_(job),
      canvas_(canvas),
      drawing_(the_case.implementation->prepare(
          {canvas.view(), job.batch, the_case.execution, pixels})) {
  if (!drawing_) {
    throw KernelFailure(the_case.implementation->full_name() +
                        " declined a batch that it had drawn");
  }
  restore();
}

bool Pass::needs_restoring() const { return job_.backdrop || job_.batch.family().reads_canvas; }

void Pass::prepare() {
  if (needs_restoring()) restore();
  if (job_.is_cold) evict(canvas_.view(), job_.batch);
}

void Pass::restore() {
  job_.restore(canvas_);
  drawing_->load();
}

}  // namespace rasterbench::harness
