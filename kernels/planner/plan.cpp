#include "kernels/planner/plan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "kernels/core/integers.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/simd/blocks/band.hpp"
#include "kernels/simd/masks/planes.hpp"

namespace rasterbench::kernels {
namespace {

/// Kernels work in pieces of four or eight rows, so a low band wastes least at one of these
/// heights.
constexpr std::array low_band_rows = {32, 16, 8};
/// From this height on the waste is slight, and the rows are shared out evenly instead.
constexpr int fewest_free_rows = 41;

/// Balancing may look at one primitive for this many nanoseconds of work, which costs about 2%.
constexpr float work_per_sample = 100;
/// With fewer samples for each band, their chance does more harm than uneven rows do.
constexpr float fewest_samples_per_band = 256;

/// By how much a plan's estimate is raised for each risk that it takes.
struct Doubts {
  float bold_loop;  ///< Any but the one that loses least where the costs are wrong.
  float painting;   ///< Samples can miss how far the box round the marks reaches.
  float bands;
  float cutting;  ///< Bands that cut many strokes. An outline has more to cut.
};

constexpr Doubts own_doubts = {0.04F, 0.06F, 0.04F, 0};
/// Bands as such are the safe side of an unknown CPU, whose misses may cost far more.
constexpr Doubts borrowed_doubts = {0.2F, 0.06F, 0, 0.1F};

/// Vectors do little for a path's stores, and suffer most on a shared core. But wide ones fill
/// short rows far better than scalar code does, and win on paths too where they prefetch.
Loop safest_loop(Coverage coverage, Isa isa, const Costs& costs) {
  const bool vectors_gain = coverage == Coverage::area || costs.vectors_prefetch;
  return vectors_gain && lanes_of(isa) >= 8 ? Loop::simd : Loop::scalar;
}

/// Keeps the best of the plans that it is shown.
class Search {
 public:
  Search(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
         const Choices& choices)
      : work_(work),
        canvas_(canvas),
        isa_(execution.isa),
        costs_(costs_of(execution)),
        loops_(costs_.families[choices.family]),
        best_{*choices.loops.begin(), {}, std::numeric_limits<float>::max()} {}

  [[nodiscard]] const Plan& best() const { return best_; }

  void try_bands_on(int threads, Loop loop) {
    if (loop == Loop::masks && threads > 1) consider(loop, {threads, 1});
    if (!consider(loop, {threads, threads})) return;
    // Two bands are only the rows in use, however few, and one is the whole canvas.
    const int rows = work_.rows();
    for (int bands = 2 * threads; bands == 2 || rows / bands >= fewest_free_rows; bands *= 2) {
      if (!consider(loop, {threads, bands})) return;
    }
    for (const int band_rows : low_band_rows) {
      const int bands = divide_up(rows, band_rows);
      if (bands >= 2 * threads && !consider(loop, {threads, bands, band_rows})) return;
    }
  }

  /// Returns false once more bands cannot be better.
  bool consider(Loop loop, Tiling tiling) {
    if (!fits_scratch(loop, tiling)) return true;
    const LoopCosts& costs = loops_[slot_of(loop, isa_)];
    const Needs needs = needs_of(work_, canvas_, costs_, isa_, loop, tiling);
    const float alone = needs.nanoseconds(costs);
    // Zones cost a pass of their own. That repays where scanning is a good part of the work.
    if (tiling.bands >= 48 && needs.scanning > alone / 8)
      tiling.zones = static_cast<int>(std::sqrt(static_cast<float>(tiling.bands) / 2));
    if (tiling.threads > 1 && tiling.bands > 1 && tiling.band_rows == 0)
      balance(tiling, needs.amounts.part * costs.part + needs.binning, alone);
    const float time = shared_out(alone, loop == Loop::masks ? runs_in(work_) : 1, work_.primitives,
                                  costs_.machine, tiling);
    const float score = time * (1 + doubt_of(loop, tiling));
    // A tie goes to the plan that came first, which has fewer bands or threads.
    if (score < 0.98F * best_score_) {
      best_score_ = score;
      best_ = {loop, tiling, time};
      if (loop == Loop::masks) best_.shortest_run = shortest_run(needs, costs);
    }
    return total(needs.amounts, costs) + needs.binning <
           best_score_ * static_cast<float>(tiling.threads);
  }

 private:
  [[nodiscard]] float doubt_of(Loop loop, const Tiling& tiling) const {
    const Doubts& doubts = costs_.are_borrowed ? borrowed_doubts : own_doubts;
    float doubt = loop == safest_loop(work_.coverage, isa_, costs_) ? 0 : doubts.bold_loop;
    // These save stores and misses, which are what an unknown CPU may charge more for.
    // Blocks save mostly misses, so they gain less where a prefetch hides those.
    if (loop == Loop::masks || (loop == Loop::blocks && !costs_.vectors_prefetch))
      doubt = std::min(doubt, 0.1F);
    if (loop == Loop::masks) doubt += doubts.painting;
    if (tiling.bands == 1) return doubt;
    if (tiling.threads > 1) return doubt + own_doubts.bands;
    const auto rows = static_cast<float>(rows_of_band(work_, canvas_, loop, tiling));
    if (work_.coverage != Coverage::area && 8 * work_.mean(work_.heights) > rows)
      doubt += doubts.cutting * (work_.coverage == Coverage::outline ? 2.5F : 1);
    return doubt + doubts.bands;
  }

  [[nodiscard]] bool fits_scratch(Loop loop, const Tiling& tiling) const {
    const int rows = rows_of_band(work_, canvas_, loop, tiling);
    if (loop == Loop::masks)
      return planes_fit(canvas_.width(), rows, tiling.bands == 1 ? tiling.threads : 1);
    return loop != Loop::blocks || scratch_bytes_for(canvas_.width(), rows) <= kept_scratch_bytes;
  }

  /// Marking takes about a third as long as drawing, so a run repays its painting once that takes
  /// less than twice as long as its marking.
  [[nodiscard]] std::size_t shortest_run(const Needs& needs, const LoopCosts& costs) const {
    const float painting = needs.amounts.line * costs.line;
    const float marking = std::max(needs.nanoseconds(costs) - painting, 1.0F);
    // The usual run's length is only an estimate, and the plan was chosen for such runs.
    const float share = std::min(painting / (2 * marking), 0.75F);
    return static_cast<std::size_t>(share * static_cast<float>(work_.run_length));
  }

  void balance(Tiling& tiling, float set_up, float alone) const {
    const float samples = std::min(alone / work_per_sample, work_.primitives);
    if (samples <
        std::min(fewest_samples_per_band * static_cast<float>(tiling.bands), work_.primitives))
      return;
    tiling.balancing_samples = static_cast<std::size_t>(samples);
    tiling.rows_per_part =
        set_up / std::max(work_.parts, 1.0F) * work_.heights / std::max(alone - set_up, 1.0F);
  }

  const WorkEstimate& work_;
  const CanvasView& canvas_;
  Isa isa_;
  const Costs& costs_;
  const FamilyCosts& loops_;
  Plan best_;
  float best_score_ = std::numeric_limits<float>::max();
};

}  // namespace

Plan best_plan(const WorkEstimate& work, const CanvasView& canvas, const Execution& execution,
               const Choices& choices) {
  Search search(work, canvas, execution, choices);
  if (choices.thread_use == ThreadUse::all) {
    for (const Loop loop : choices.loops) search.try_bands_on(usable_threads(execution), loop);
    return search.best();
  }
  for (const Loop loop : choices.loops) search.consider(loop, {});
  // So little work would not even repay the rest of the search.
  if (search.best().nanoseconds < 6 * costs_of(execution).machine.fork) return search.best();
  const int most = usable_threads(execution);
  for (int threads = 1;; threads = std::min(2 * threads, most)) {
    for (const Loop loop : choices.loops) search.try_bands_on(threads, loop);
    if (threads == most) return search.best();
  }
}

}  // namespace rasterbench::kernels
