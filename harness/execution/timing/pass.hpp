#pragma once

#include <cstdint>
#include <memory>

#include "harness/execution/verification/job.hpp"
#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// A case made ready to draw a job again and again. Clocks and counters all take `drawing().draw()`
/// as their region, so they measure the same thing.
class Pass {
 public:
  /// The case must have passed Verifier::check on this job, and `pixels` is count_pixels(job). The
  /// job and the canvas must outlive this.
  Pass(const Job& job, Canvas& canvas, std::uint64_t pixels, const LoadedCase& the_case);

  [[nodiscard]] Drawing& drawing() const { return *drawing_; }

  /// Whether `prepare` has anything to do, so that passes cannot run back to back.
  [[nodiscard]] bool needs_preparing() const { return needs_restoring() || job_.is_cold; }
  /// Call it before each pass, outside the measured region.
  void prepare();

 private:
  /// Whether what a pass draws depends on what the last one left.
  [[nodiscard]] bool needs_restoring() const;
  void restore();

  const Job& job_;
  Canvas& canvas_;
  std::unique_ptr<Drawing> drawing_;
};

}  // namespace rasterbench::harness
