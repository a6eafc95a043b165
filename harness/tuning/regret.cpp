// The least of many noisy times is too low, and would make any planner look bad. So the best plan
// is chosen on some passes, and compared with `auto` on others:
//
//     every plan, briefly -> the few fastest, in turns -> the fastest of those and auto, in turns

#include "harness/tuning/regret.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "harness/execution/timing/eviction.hpp"
#include "harness/execution/verification/difference.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/tuning/plan_tables.hpp"
#include "kernels/core/integers.hpp"
#include "kernels/planner/color_runs.hpp"
#include "rasterbench/error.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Loop;
using kernels::Plan;

constexpr std::size_t finalists = 4;
constexpr int choosing_rounds = 4;
constexpr int judging_rounds = 9;
/// A turn has three passes or more, since the first ones find the caches as another plan left them.
constexpr double turn_seconds = 0.004;

using Drawer = std::function<void()>;

/// The least time of a turn's passes.
double time_turn(const Job& job, const CanvasView& canvas, const Drawer& draw) {
  double least = std::numeric_limits<double>::infinity();
  const Elapsed turn;
  for (int pass = 0; pass < 3 || turn.seconds() < turn_seconds; ++pass) {
    if (job.is_cold) evict(canvas, job.batch);
    const Elapsed clock;
    draw();
    least = std::min(least, clock.seconds());
  }
  return least;
}

/// Each drawer's time in each round.
std::vector<std::vector<double>> time_in_turns(const Job& job, const CanvasView& canvas,
                                               const std::vector<Drawer>& drawers, int rounds) {
  std::vector<std::vector<double>> times(drawers.size());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < drawers.size(); ++i)
      times[i].push_back(time_turn(job, canvas, drawers[i]));
  }
  return times;
}

std::vector<kernels::Tiling> tilings_to_try(Loop loop, int threads, int height) {
  std::vector<kernels::Tiling> tilings = {{threads, threads}};
  if (loop == Loop::masks && threads > 1) tilings.push_back({threads, 1});
  // Only the simd loop clips so cheaply that it can gain from low bands.
  const int lowest = loop == Loop::simd ? 41 : 200;
  for (int bands = 2 * threads; height / bands >= lowest; bands *= 2)
    tilings.push_back({threads, bands});
  for (const int rows : {32, 16, 8}) {
    if (loop == Loop::simd && height > 2 * rows * threads)
      tilings.push_back({threads, kernels::divide_up(height, rows), rows});
  }
  return tilings;
}

}  // namespace

std::vector<Plan> plans_to_try(const Job& job, const kernels::Execution& execution) {
  const Canvas canvas = job.make_canvas();
  const kernels::Planning& planning = *job.batch.family().planning;
  const std::size_t run = planning.estimate(canvas.view(), job.batch).run_length;
  std::vector<Plan> plans;
  for (const Loop loop : planning.loops(job.format, execution.isa)) {
    if (loop == Loop::masks && run < kernels::shortest_marked_run) continue;
    for (int threads = 1;; threads = std::min(2 * threads, execution.threads)) {
      for (const kernels::Tiling& tiling : tilings_to_try(loop, threads, job.height))
        plans.push_back({loop, tiling, 0, run / 2});
      if (threads == execution.threads) break;
    }
  }
  return plans;
}

Regret measure_regret(const Job& job, const kernels::Execution& execution) {
  const kernels::Family& family = job.batch.family();
  const kernels::Kernel& automatic = family.kernels.back();
  const Canvas expected = job.make_canvas();
  automatic.draw(expected.view(), job.batch, execution);
  Canvas canvas = job.make_canvas();
  const CanvasView view = canvas.view();
  const auto drawer_of = [&](const Plan& plan) -> Drawer {
    return [&, plan] { family.planning->draw(view, job.batch, execution, plan); };
  };

  std::vector<Plan> plans = plans_to_try(job, execution);
  for (const Plan& plan : plans) {
    canvas.fill(0);
    drawer_of(plan)();
    if (compare_pixels(expected.view(), view).pixels > 0)
      throw Error("auto draws other pixels than the plan '" + describe_plan(plan) + "'");
  }
  const auto keep_fastest = [&](std::size_t count, int rounds) {
    std::vector<Drawer> drawers(plans.size());
    std::transform(plans.begin(), plans.end(), drawers.begin(), drawer_of);
    const auto times = time_in_turns(job, view, drawers, rounds);
    for (std::size_t i = 0; i < plans.size(); ++i)
      plans[i].nanoseconds = static_cast<float>(1e9 * reports::quiet_time(times[i]));
    std::sort(plans.begin(), plans.end(),
              [](const Plan& a, const Plan& b) { return a.nanoseconds < b.nanoseconds; });
    plans.resize(std::min(plans.size(), count));
  };
  keep_fastest(finalists, 1);
  keep_fastest(1, choosing_rounds);

  const auto times = time_in_turns(
      job, view, {[&] { automatic.draw(view, job.batch, execution); }, drawer_of(plans.front())},
      judging_rounds);
  std::vector<double> ratios(times[0].size());
  std::transform(times[0].begin(), times[0].end(), times[1].begin(), ratios.begin(),
                 std::divides());
  return {automatic.plan(view, job.batch, execution), plans.front(),
          std::max(reports::median(ratios), 1.0)};
}

}  // namespace rasterbench::harness
