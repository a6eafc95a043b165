// A trial is one loop drawing one batch with one tiling. The cost model says how much of each term
// a trial holds, so its time is one equation in the loop's costs. Rounds go through all the trials.
// Those of one batch and format run side by side, and all count the same rounds: the ones in which
// they were quickest together. So a slow spell of the machine favours none of them.

#include "harness/tuning/tuning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "datasets/model/canvas_size.hpp"
#include "datasets/workloads/trial_batches.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/tuning/least_squares.hpp"
#include "harness/tuning/machine_costs.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/plan.hpp"
#include "kernels/simd/blocks/band.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Loop;

/// A slow loop gets only as much of a batch as it draws in this time.
constexpr double longest_trial_seconds = 2e-3;

/// A side trial only settles the costs that the main ones cannot tell apart.
enum class TrialRole : std::uint8_t { main, side };

struct Trial {
  const CanvasView* canvas;
  Isa isa;
  kernels::Plan plan;
  std::vector<kernels::Batch> calls;
  std::size_t batch;  ///< Which of the trial batches they come from.
  TrialRole role = TrialRole::main;
  std::vector<double> rounds{};
  double seconds = 0;  ///< Over the quiet rounds.

  [[nodiscard]] double time_once() const {
    const Elapsed clock;
    for (const kernels::Batch& call : calls)
      call.family().planning->draw(*canvas, call, {isa}, plan);
    return clock.seconds();
  }

  [[nodiscard]] double primitives() const {
    return static_cast<double>(calls.size() * calls.front().size());
  }
};

std::vector<std::pair<Loop, Isa>> loops_here(const kernels::Family& family, PixelFormat format) {
  const Isa best = supported_isas().back();
  std::vector<std::pair<Loop, Isa>> loops = {{Loop::scalar, best}};
  for (const Isa isa : supported_isas()) loops.emplace_back(Loop::simd, isa);
  if (family.planning->has_blocks && kernels::suits_blocks(format, best))
    loops.emplace_back(Loop::blocks, best);
  return loops;
}

Trial shortened(Trial trial) {
  const kernels::Batch whole = trial.calls.front();
  trial.calls = {whole.slice(0, std::max<std::size_t>(whole.size() / 8, 1))};
  // Twice, because a short probe overstates a loop that has a large fixed cost.
  for (int probe = 0; probe < 2 && trial.calls.front().size() < whole.size(); ++probe) {
    const double seconds = std::min(trial.time_once(), trial.time_once());
    const double affordable = std::max(trial.primitives() * longest_trial_seconds / seconds, 4.0);
    trial.calls = {whole.slice(0, std::min(static_cast<std::size_t>(affordable), whole.size()))};
  }
  return trial;
}

void add_trials(std::vector<Trial>& trials, const CanvasView& canvas, const kernels::Batch& batch,
                std::size_t number) {
  const auto loops = loops_here(batch.family(), canvas.format());
  for (const int bands : {1, 4, 16, 64}) {
    for (const auto& [loop, isa] : loops) {
      trials.push_back(shortened({&canvas, isa, {loop, {.bands = bands}}, {batch}, number}));
    }
  }
  // A sparse batch tells a cost for each cache line from one for each step.
  for (const auto& [loop, isa] : loops) {
    const kernels::Batch few = batch.slice(0, std::max<std::size_t>(batch.size() / 16, 2));
    trials.push_back({&canvas, isa, {loop}, {few}, number, TrialRole::side});
  }
  // Calls of one primitive each show what a call costs.
  for (const auto& [loop, isa] : loops) {
    if (loop == Loop::blocks) continue;
    Trial& lone = trials.emplace_back(Trial{&canvas, isa, {loop}, {}, number, TrialRole::side});
    for (std::size_t i = 0; i < std::min<std::size_t>(batch.size() / 8, 256); ++i)
      lone.calls.push_back(batch.slice(i, 1));
  }
}

/// As in a race, each timed pass follows one of its own, which leaves the caches as they will be.
void time_round(std::vector<Trial>& group) {
  // A large canvas needs a few passes to settle there.
  for (int pass = 0; pass < 3; ++pass) std::ignore = group.front().time_once();
  for (Trial& trial : group) {
    std::ignore = trial.time_once();
    trial.rounds.push_back(trial.time_once());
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

Observation observation_of(const Trial& trial, const kernels::MachineCosts& machine) {
  Observation observation = {std::vector<double>(kernels::loop_cost_names.size()),
                             1e9 * trial.seconds};
  for (const kernels::Batch& call : trial.calls) {
    const kernels::WorkEstimate work = call.family().planning->estimate(*trial.canvas, call);
    const kernels::Terms amounts =
        kernels::CostModel(work, *trial.canvas, machine, kernels::cache_sizes())
            .amounts(trial.plan.loop, trial.plan.tiling);
    for (std::size_t i = 0; i < observation.amounts.size(); ++i)
      observation.amounts[i] += amounts.*kernels::loop_cost_names[i].value;
    observation.known += amounts.stall;
  }
  return observation;
}

/// Fits one loop's costs to its trials, and adds the errors that remain to `errors`.
kernels::LoopCosts fit_loop(const std::vector<const Trial*>& trials,
                            const kernels::MachineCosts& machine, std::vector<double>& errors) {
  const auto pace = [](const Trial* trial) { return trial->seconds / trial->primitives(); };
  std::vector<Observation> observations;
  for (const Trial* trial : trials) {
    double best_pace = pace(trial);
    for (const Trial* other : trials) {
      if (other->batch == trial->batch && other->role == TrialRole::main)
        best_pace = std::min(best_pace, pace(other));
    }
    // Only the tilings that come near the best are ever chosen, so theirs are the errors that
    // count.
    observations.push_back(observation_of(*trial, machine));
    observations.back().weight =
        trial->role == TrialRole::side ? 0.15 : std::pow(best_pace / pace(trial), 2);
  }
  std::vector<double> fitted = fit_costs(observations);
  // But a poor tiling that is estimated too low might be chosen after all.
  for (std::size_t i = 0; i < trials.size(); ++i) {
    if (trials[i]->role == TrialRole::main && observations[i].error(fitted) < 0)
      observations[i].weight = 1;
  }
  fitted = fit_costs(observations);
  kernels::LoopCosts costs;
  for (std::size_t i = 0; i < fitted.size(); ++i)
    costs.*kernels::loop_cost_names[i].value = static_cast<float>(fitted[i]);
  for (const Observation& each : observations) errors.push_back(std::abs(each.error(fitted)));
  return costs;
}

Tuning fit_loops(const std::vector<Trial>& trials, const kernels::MachineCosts& machine) {
  Tuning tuning = {{.machine = machine}};
  tuning.costs.families.resize(kernels::families().size());
  std::map<kernels::LoopCosts*, std::vector<const Trial*>> by_loop;
  for (const Trial& trial : trials) {
    auto& formats = tuning.costs.families[kernels::index_of(trial.calls.front().family())];
    auto& loops = formats[static_cast<std::size_t>(trial.canvas->format())];
    by_loop[&loops[kernels::slot_of(trial.plan.loop, trial.isa)]].push_back(&trial);
  }
  std::vector<double> errors;
  for (const auto& [costs, its_trials] : by_loop) *costs = fit_loop(its_trials, machine, errors);
  tuning.usual_error = reports::median(errors);
  tuning.large_error = reports::quantile(errors, 0.9);
  return tuning;
}

}  // namespace

Tuning tune(double seconds) {
  const Elapsed clock;
  show_progress("Timing the caches and the threads");
  const kernels::MachineCosts machine =
      measure_machine(seconds / 20, kernels::built_in_costs().machine);

  const auto [width, height] = datasets::default_canvas;
  const std::array canvases = {Canvas(width, height, PixelFormat::gray8),
                               Canvas(width, height, PixelFormat::rgba32)};
  const std::vector<datasets::PrimitiveList> batches = datasets::trial_batches();
  std::vector<std::vector<Trial>> groups;
  for (std::size_t i = 0; i < batches.size(); ++i) {
    for (const Canvas& canvas : canvases)
      add_trials(groups.emplace_back(), canvas.view(), batches[i].batch(), i);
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
  Tuning tuning = fit_loops(trials, machine);
  tuning.rounds = rounds;
  return tuning;
}

}  // namespace rasterbench::harness
