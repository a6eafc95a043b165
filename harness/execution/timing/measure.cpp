#include "harness/execution/timing/measure.hpp"

#include <algorithm>
#include <cmath>

#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

/// Long enough to dwarf the cost of reading the clocks.
constexpr double shortest_sample_seconds = 100e-6;
/// In a pass this long, cold caches and sleeping threads do not show.
constexpr double self_warming_seconds = 0.02;
/// A kernel that maps new memory in each pass will never give a sample without a fault.
constexpr std::size_t most_faulted_samples = 4;

/// How many passes fill a sample. Restoring the canvas counts here, or a short fill on a large
/// canvas would overrun the budget many times over.
std::int64_t calibrate(Drawing& drawing, const std::function<void()>& before_pass,
                       double sample_seconds) {
  for (std::int64_t passes = 1;; passes *= 4) {
    const Elapsed clock;
    for (std::int64_t pass = 0; pass < passes; ++pass) {
      if (before_pass) before_pass();
      drawing.draw();
    }
    if (const double elapsed = clock.seconds(); elapsed >= sample_seconds / 4) {
      return std::max<std::int64_t>(
          1, std::llround(static_cast<double>(passes) * sample_seconds / elapsed));
    }
  }
}

}  // namespace

std::vector<Sample> measure(Pass& pass, const Budget& budget) {
  Drawing& drawing = pass.drawing();
  std::function<void()> before_pass;
  if (pass.needs_preparing()) before_pass = [&pass] { pass.prepare(); };

  // The first pass warms the caches, touches the memory and wakes the threads.
  const Elapsed clock;
  const Sample first = time_passes(drawing, 1, before_pass);
  if (first.seconds > std::max(self_warming_seconds, budget.most_seconds) && first.page_faults == 0)
    return {first};

  const double sample_seconds = std::max(budget.sample_seconds, shortest_sample_seconds);
  const std::int64_t passes =
      first.seconds > 4 * sample_seconds ? 1 : calibrate(drawing, before_pass, sample_seconds);
  std::vector<Sample> samples;
  std::vector<Sample> faulted;
  while (samples.empty() ||
         (std::ssize(samples) < budget.samples && clock.seconds() < budget.most_seconds)) {
    const Sample sample = time_passes(drawing, passes, before_pass);
    (budget.settles && sample.page_faults > 0 ? faulted : samples).push_back(sample);
    if (faulted.size() == most_faulted_samples) break;
  }
  return samples.empty() ? faulted : samples;
}

}  // namespace rasterbench::harness
