#include "harness/execution/timing/measure.hpp"

#include <algorithm>
#include <cmath>

#include "harness/execution/timing/stopwatch.hpp"
#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

/// Long enough to dwarf the cost of reading the clocks.
constexpr double shortest_sample_seconds = 100e-6;
/// In a pass this long, cold caches and sleeping threads do not show.
constexpr double self_warming_seconds = 0.02;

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

std::vector<double> measure(Pass& pass, const Budget& budget) {
  Drawing& drawing = pass.drawing();
  std::function<void()> before_pass;
  if (pass.needs_restoring()) before_pass = [&pass] { pass.prepare(); };

  // The first pass warms the caches and wakes the threads.
  const Elapsed clock;
  const double first_pass = time_passes(drawing, 1, before_pass);
  if (first_pass > std::max(self_warming_seconds, budget.most_seconds)) return {first_pass};

  const double sample_seconds = std::max(budget.sample_seconds, shortest_sample_seconds);
  const std::int64_t passes =
      first_pass > 4 * sample_seconds ? 1 : calibrate(drawing, before_pass, sample_seconds);
  std::vector<double> seconds;
  do {
    seconds.push_back(time_passes(drawing, passes, before_pass));
  } while (std::ssize(seconds) < budget.samples && clock.seconds() < budget.most_seconds);
  return seconds;
}

}  // namespace rasterbench::harness
