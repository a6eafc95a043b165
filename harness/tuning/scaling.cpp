#include "harness/tuning/scaling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <vector>

#include "harness/execution/verification/difference.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/system/machine.hpp"
#include "harness/tuning/modelled_threads.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/plan.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

constexpr int fewest_scaling_rounds = 2;
constexpr double scaling_seconds = 0.4;
/// A turn is several passes, since the first finds cold caches and sleeping threads.
constexpr double scaling_turn_seconds = 0.003;

}  // namespace

Scaling measure_scaling(const Job& job, const kernels::Kernel& kernel, Isa isa,
                        const kernels::Costs& costs) {
  ModelledThreads model(1e-9 * costs.machine.fork);
  std::vector<kernels::Execution> executions = {{isa, 1, &costs}};
  for (const int threads : modelled_thread_counts)
    executions.push_back({isa, threads, &costs, &model});
  if (usable_cores() > 1) executions.push_back({isa, 2, &costs});

  const Canvas expected = job.make_canvas();
  kernel.draw(expected.view(), job.batch, executions.front());
  Canvas canvas = job.make_canvas();
  for (const kernels::Execution& execution : executions) {
    canvas.fill(0);
    kernel.draw(canvas.view(), job.batch, execution);
    if (compare_pixels(expected.view(), canvas.view()).pixels > 0) {
      throw Error(fmt::format("{}/{} draws other pixels on {} threads than on one",
                              job.batch.family().name, kernel.name, execution.threads));
    }
  }

  std::vector<double> best(executions.size(), std::numeric_limits<double>::infinity());
  const Elapsed clock;
  for (int round = 0; round < fewest_scaling_rounds || clock.seconds() < scaling_seconds; ++round) {
    for (std::size_t i = 0; i < executions.size(); ++i) {
      const auto draw = [&] { kernel.draw(canvas.view(), job.batch, executions[i]); };
      const Elapsed turn;
      for (int pass = 0; pass < 2 || turn.seconds() < scaling_turn_seconds; ++pass)
        best[i] = std::min(best[i], model.seconds_for(draw));
    }
  }
  Scaling scaling{};
  for (std::size_t i = 0; i < scaling.modelled.size(); ++i) {
    const kernels::Tiling tiling = kernel.plan(canvas.view(), job.batch, executions[i + 1]).tiling;
    const int threads = tiling.bands > 1 ? tiling.threads : 1;  // Only bands hand primitives over.
    const float hand_over =
        kernels::hand_over_cost(costs.machine, static_cast<float>(job.batch.size()), threads);
    scaling.modelled[i] = best[0] / (best[i + 1] + (threads > 1 ? 1e-9 * hand_over : 0));
  }
  if (usable_cores() > 1) scaling.real_on_two = best[0] / best.back();
  return scaling;
}

}  // namespace rasterbench::harness
