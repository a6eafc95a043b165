#include "kernels/planner/plan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "kernels/core/integers.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/simd/blocks/band.hpp"

namespace rasterbench::kernels {
namespace {

/// Kernels work in pieces of four or eight rows, so a low band wastes least at one of these
/// heights.
constexpr std::array low_band_rows = {32, 20, 16, 12, 8, 4};
/// From this height on the waste is slight, and the rows are shared out evenly instead.
constexpr int fewest_free_rows = 41;

/// Balancing may look at one primitive for this many nanoseconds of work, which costs about 2%.
constexpr float work_per_sample = 100;
/// With fewer samples for each band, their chance does more harm than uneven rows do.
constexpr float fewest_samples_per_band = 256;

/// The search goes from simple plans to elaborate ones. A later one must be this much better, so
/// that a tie goes to the simpler.
constexpr float doubt = 0.02F;

constexpr int lanes_of(Isa isa) {
  if (isa == Isa::avx512) return 16;
  return isa == Isa::avx2 ? 8 : 4;
}

/// Tries the tilings of one loop.
class Search {
 public:
  Search(const WorkEstimate& work, const CanvasView& canvas, const CostModel& model, Loop loop,
         Isa isa, const FamilyCosts& costs, Plan& best)
      : work_(work),
        canvas_(canvas),
        model_(model),
        loop_(loop),
        lanes_(lanes_of(isa)),
        costs_(costs[slot_of(loop, isa)]),
        best_(best) {}

  void try_bands_on(int threads) {
    if (!consider({threads, threads})) return;
    // One band of blocks is the whole canvas. Two are only the rows in use, however few.
    if (loop_ == Loop::blocks && threads == 1 && !consider({1, 2})) return;
    for (int bands = 2 * threads; work_.rows() / bands >= fewest_free_rows; bands *= 2) {
      if (!consider({threads, bands})) return;
    }
    for (const int band_rows : low_band_rows) {
      const int bands = divide_up(work_.rows(), band_rows);
      if (bands >= 2 * threads && !consider({threads, bands, band_rows})) return;
    }
  }

  /// Returns false once more bands cannot be better.
  bool consider(Tiling tiling) {
    const auto rows = static_cast<int>(model_.band_rows(loop_, tiling));
    if (loop_ == Loop::blocks && scratch_bytes_for(canvas_.width(), rows) > kept_scratch_bytes)
      return true;
    const Terms amounts = model_.amounts(loop_, tiling);
    tiling.zones = zones_for(tiling, amounts);
    const float alone = total(amounts, costs_);
    if (tiling.threads > 1 && tiling.band_rows == 0) balance(tiling, amounts, alone);
    const float time = model_.shared_out(alone, tiling);
    if (time < (1 - doubt) * best_.nanoseconds) best_ = {loop_, tiling, time};
    return (alone - amounts.miss * costs_.miss - amounts.stall) /
               static_cast<float>(tiling.threads) <
           best_.nanoseconds;
  }

 private:
  /// Zones cost a pass of their own. That repays once the bands would spend six vector compares on
  /// each primitive, and those are a good part of the work.
  [[nodiscard]] int zones_for(const Tiling& tiling, const Terms& amounts) const {
    if (tiling.bands < 6 * lanes_ || work_.scattered < work_.primitives / 2) return 1;
    if (amounts.scan * costs_.scan < total(amounts, costs_) / 8) return 1;
    return static_cast<int>(std::sqrt(static_cast<float>(tiling.bands) / 2));
  }

  void balance(Tiling& tiling, const Terms& amounts, float alone) const {
    const float samples = std::min(alone / work_per_sample, work_.primitives);
    if (samples <
        std::min(fewest_samples_per_band * static_cast<float>(tiling.bands), work_.primitives))
      return;
    tiling.balancing_samples = static_cast<std::size_t>(samples);
    const float set_up = amounts.part * costs_.part + amounts.bin * costs_.bin;
    const float rows = work_.mean_rows() * work_.primitives;
    tiling.rows_per_part =
        set_up / std::max(work_.parts, 1.0F) * rows / std::max(alone - set_up, 1.0F);
  }

  const WorkEstimate& work_;
  const CanvasView& canvas_;
  const CostModel& model_;
  Loop loop_;
  int lanes_;
  const LoopCosts& costs_;
  Plan& best_;
};

}  // namespace

Plan best_plan(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
               const Choices& choices) {
  const Costs& costs = costs_of(execution);
  const CostModel model(work, canvas, costs.machine, costs.caches);
  const FamilyCosts& loop_costs = costs.of(choices.family, canvas.format());
  Plan best = {.loop = choices.loops.front(), .nanoseconds = std::numeric_limits<float>::max()};
  const auto search = [&](Loop loop) {
    return Search(work, canvas, model, loop, execution.isa, loop_costs, best);
  };
  if (choices.thread_use == ThreadUse::all) {
    for (const Loop loop : choices.loops) search(loop).try_bands_on(usable_threads(execution));
    return best;
  }
  for (const Loop loop : choices.loops) search(loop).consider({});
  // So little work would not even repay the rest of the search.
  if (best.nanoseconds < 6 * costs.machine.fork) return best;
  const int most = usable_threads(execution);
  for (int threads = 1;; threads = std::min(2 * threads, most)) {
    for (const Loop loop : choices.loops) search(loop).try_bands_on(threads);
    if (threads == most) break;
  }
  return best;
}

}  // namespace rasterbench::kernels
