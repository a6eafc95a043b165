// A trial is one loop drawing one batch. The cost model says how much of each term
// a trial holds, so its time is one equation in the loop's costs. Rounds go through all the trials.
// Those of one batch and format run side by side, and all count the same rounds: the ones in which
// they were quickest together. So a slow spell of the machine favours none of them.

#include "harness/tuning/tuning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>
#include <numeric>
#include <optional>
#include <tuple>

#include "datasets/model/canvas_size.hpp"
#include "datasets/workloads/arrangements.hpp"
#include "datasets/workloads/trial_batches.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/tuning/least_squares.hpp"
#include "harness/tuning/machine_costs.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/plan.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Loop;

/// A slow loop gets only as much of a batch as it draws in this time.
constexpr double longest_trial_seconds = 4e-3;

struct Trial {
  CanvasView canvas;
  Isa isa;
  kernels::Plan plan;
  kernels::Batch batch;
  double weight = 1;
  std::vector<double> rounds{};
  double seconds = 0;  ///< Over the quiet rounds.

  [[nodiscard]] double time_once() const {
    const Elapsed clock;
    batch.family().planning->draw(canvas, batch, {isa}, plan);
    return clock.seconds();
  }

  [[nodiscard]] kernels::Needs needs(const kernels::Costs& costs) const {
    return kernels::needs_of(batch.family().planning->estimate(canvas, batch), canvas, costs, isa,
                             plan.loop, plan.tiling);
  }

  [[nodiscard]] kernels::LoopCosts& loop_in(kernels::Costs& costs) const {
    return costs.families[kernels::index_of(batch.family())][kernels::slot_of(plan.loop, isa)];
  }
};

Trial shortened(Trial trial) {
  const double seconds = std::min(trial.time_once(), trial.time_once());
  const auto all = static_cast<double>(trial.batch.size());
  const double affordable = std::max(all * longest_trial_seconds / seconds, 4.0);
  trial.batch = trial.batch.slice(0, static_cast<std::size_t>(std::min(affordable, all)));
  return trial;
}

/// `one_color` is the batch as one run, for Loop::masks.
std::vector<Trial> trials_of(const CanvasView& canvas, const kernels::Batch& batch,
                             const kernels::Batch& one_color) {
  std::vector<Trial> trials;
  for (const Isa isa : supported_isas()) {
    for (const Loop loop : batch.family().planning->loops(canvas.format(), isa)) {
      if (loop == Loop::scalar && isa != supported_isas().front()) continue;
      // Blocks are at their best in a band that fits the cache.
      const kernels::Plan plan = {loop, {.bands = loop == Loop::blocks ? 2 : 1}};
      const Trial whole = shortened({canvas, isa, plan, loop == Loop::masks ? one_color : batch});
      trials.push_back(whole);
      // Bands tell a miss of the first level from one of the second.
      if (loop == Loop::simd && isa == supported_isas().back())
        trials.push_back({canvas, isa, {loop, {.bands = canvas.height() / 64}}, whole.batch});
      // A sparse batch tells the cost of copying or painting the canvas from that of the steps.
      if (loop == Loop::blocks || loop == Loop::masks)
        trials.push_back({canvas, isa, plan, whole.batch.slice(0, whole.batch.size() / 4), 0.5});
    }
  }
  return trials;
}

/// As in a race, each timed pass follows one of its own, which leaves the caches as they will be.
void time_round(std::vector<Trial>& group) {
  // A large canvas needs a few passes to settle there.
  for (int pass = 0; pass < 5; ++pass) std::ignore = group.front().time_once();
  for (Trial& trial : group) {
    std::ignore = trial.time_once();
    trial.rounds.push_back(std::min(trial.time_once(), trial.time_once()));
  }
}

void keep_quiet_rounds(std::vector<Trial>& group) {
  std::vector<std::pair<double, std::size_t>> slowness;
  for (std::size_t round = 0; round < group.front().rounds.size(); ++round) {
    double sum = 0;
    for (const Trial& trial : group) sum += std::log(trial.rounds[round]);
    slowness.emplace_back(sum, round);
  }
  std::sort(slowness.begin(), slowness.end());
  slowness.resize(std::min<std::size_t>(slowness.size(), 3));
  for (Trial& trial : group) {
    std::vector<double> quiet;
    quiet.reserve(slowness.size());
    for (const auto& [sum, round] : slowness) quiet.push_back(trial.rounds[round]);
    trial.seconds = reports::median(quiet);
  }
}

Tuning fit_loops(const std::vector<Trial>& trials, const kernels::MachineCosts& machine) {
  Tuning tuning = {{.machine = machine}};
  tuning.costs.families.resize(kernels::families().size());
  std::map<kernels::LoopCosts*, std::vector<Observation>> by_loop;
  for (const Trial& trial : trials) {
    const kernels::Needs needs = trial.needs(tuning.costs);
    const double time = 1e9 * trial.seconds;
    // Needs::nanoseconds(), solved for the loop's own time. Where misses hide that, it counts
    // little.
    const double misses = needs.misses;
    const double rest = time - needs.binning - needs.scanning;
    const double own = std::sqrt(std::max(rest * rest - misses * misses, time * time / 9));
    by_loop[&trial.loop_in(tuning.costs)].push_back(
        {{needs.amounts.part, needs.amounts.step, needs.amounts.line},
         own,
         trial.weight * own * own / (time * time)});
  }
  for (const auto& [costs, observations] : by_loop) {
    const std::vector<double> fitted = fit_costs(observations);
    for (std::size_t i = 0; i < fitted.size(); ++i)
      costs->*kernels::loop_cost_names[i].value = static_cast<float>(fitted[i]);
  }
  std::vector<double> errors;
  errors.reserve(trials.size());
  for (const Trial& trial : trials) {
    const float estimate = trial.needs(tuning.costs).nanoseconds(trial.loop_in(tuning.costs));
    errors.push_back(std::abs(estimate / (1e9 * trial.seconds) - 1));
  }
  tuning.squared_error = std::inner_product(errors.begin(), errors.end(), errors.begin(), 0.0);
  tuning.usual_error = reports::median(errors);
  tuning.large_error = reports::quantile(errors, 0.9);
  return tuning;
}

/// The misses were timed in a bare loop. One that also computes has fewer under way at once, so the
/// trials decide by how much those costs must be scaled.
Tuning fit_misses_and_loops(const std::vector<Trial>& trials, const kernels::MachineCosts& bare) {
  constexpr std::array scales = {0.5F, 0.7F, 0.85F, 1.0F, 1.2F, 1.4F, 1.7F, 2.0F, 2.8F};
  std::optional<Tuning> best;
  for (const float first : scales) {
    for (const float second : scales) {
      kernels::MachineCosts machine = bare;
      machine.miss_first *= first;
      machine.miss_second *= second;
      Tuning tuning = fit_loops(trials, machine);
      if (!best || tuning.squared_error < best->squared_error) best = std::move(tuning);
    }
  }
  return best.value();
}

}  // namespace

Tuning tune(double seconds) {
  const Elapsed clock;
  show_progress("Timing the caches and the threads");
  const kernels::MachineCosts machine =
      measure_machine(seconds / 20, kernels::built_in_costs().machine);

  std::deque<Canvas> canvases;
  std::deque<datasets::PrimitiveList> batches;
  std::vector<std::vector<Trial>> groups;
  // The small canvas fits the cache, so that no misses hide a loop's own time there.
  for (const datasets::CanvasSize size :
       {datasets::default_canvas, datasets::CanvasSize{880, 600}}) {
    const std::array views = {
        canvases.emplace_back(size.width, size.height, PixelFormat::gray8).view(),
        canvases.emplace_back(size.width, size.height, PixelFormat::rgba32).view()};
    for (datasets::PrimitiveList& list : datasets::trial_batches(size)) {
      const kernels::Batch run = batches.emplace_back(datasets::in_color_runs(list, 1, 1)).batch();
      const kernels::Batch batch = batches.emplace_back(std::move(list)).batch();
      for (const CanvasView& view : views) groups.push_back(trials_of(view, batch, run));
    }
  }

  int rounds = 0;
  for (double round_seconds = 0; rounds == 0 || clock.seconds() + round_seconds < seconds;
       ++rounds) {
    show_progress(fmt::format("Timing the loops, round {}", rounds + 1));
    const Elapsed round;
    for (std::vector<Trial>& group : groups) time_round(group);
    round_seconds = round.seconds();
  }
  std::vector<Trial> trials;
  for (std::vector<Trial>& group : groups) {
    keep_quiet_rounds(group);
    trials.insert(trials.end(), group.begin(), group.end());
  }
  Tuning tuning = fit_misses_and_loops(trials, machine);
  tuning.rounds = rounds;
  return tuning;
}

}  // namespace rasterbench::harness
