#include "kernels/tiles/plan.hpp"

#include <algorithm>
#include <array>

#include "kernels/core/integers.hpp"
#include "kernels/tiles/cost_model.hpp"

namespace rasterbench::kernels {
namespace {

constexpr std::size_t balancing_samples = 1024;

/// Kernels work in pieces of four or eight rows, so a low band wastes least at one of these
/// heights.
constexpr std::array low_band_rows = {32, 20, 16, 12, 8, 4};
/// From this height on the waste is slight, and the rows are shared out evenly instead.
constexpr int fewest_free_rows = 41;

struct Estimate {
  TilePlan plan;
  float cost;
};

Estimate best_estimate(const CostModel& model, int rows, int threads) {
  Estimate best = {{threads, threads}, model.cost(TilePlan{threads, threads})};
  const auto may_go_on_after = [&](const TilePlan& plan) {
    if (model.floor(plan) >= best.cost) return false;
    const float cost = model.cost(plan);
    if (cost < best.cost) best = {plan, cost};
    return true;
  };
  for (int bands = 2 * threads; rows / bands >= fewest_free_rows; bands *= 2) {
    if (!may_go_on_after({threads, bands})) return best;
  }
  for (const int band_rows : low_band_rows) {
    const int bands = divide_up(rows, band_rows);
    if (bands >= 2 * threads && !may_go_on_after({threads, bands, band_rows})) break;
  }
  return best;
}

}  // namespace

bool is_balanced(const TilePlan& plan, std::size_t primitives) {
  return plan.bands <= plan.threads && primitives >= 16 * balancing_samples;
}

TilePlan plan_bands(const Work& work) {
  return best_estimate(CostModel(work), work.load.rows(), work.execution.threads).plan;
}

std::optional<TilePlan> plan_threads_and_bands(const Work& work) {
  const CostModel model(work);
  Estimate best = {{1, 1}, model.drawing()};
  if (!model.is_slight()) {
    best = best_estimate(model, work.load.rows(), 1);
    for (int threads = work.execution.threads; threads > 1; threads /= 2) {
      const Estimate next = best_estimate(model, work.load.rows(), threads);
      if (next.cost < best.cost) best = next;
    }
  }
  if (work.costs.rival && model.cost(*work.costs.rival) < best.cost) return std::nullopt;
  return best.plan;
}

std::vector<int> band_edges(const TilePlan& plan, RowRange all, std::span<const RowRange> ranges) {
  const int top = first_row(all);
  const int rows = last_row(all) + 1 - top;
  const int count = plan.band_rows > 0 ? divide_up(rows, plan.band_rows) : plan.bands;
  const auto bands = static_cast<std::size_t>(count);
  std::vector<int> edges(bands + 1, top + rows);
  for (int band = 0; band < count; ++band) {
    edges[static_cast<std::size_t>(band)] =
        top + (plan.band_rows > 0 ? band * plan.band_rows : band * rows / count);
  }
  if (!is_balanced(plan, ranges.size())) return edges;

  constexpr int bins = 256;
  std::array<std::size_t, bins> counts{};
  std::size_t total = 0;
  for (std::size_t index = 0; index < ranges.size(); index += ranges.size() / balancing_samples) {
    if (ranges[index] == no_rows) continue;
    const int middle = (first_row(ranges[index]) + last_row(ranges[index])) / 2;
    ++counts[static_cast<std::size_t>((middle - top) * bins / rows)];
    ++total;
  }
  std::size_t bin = 0;
  std::size_t above = 0;
  for (std::size_t band = 1; band < bands; ++band) {
    while (above * bands < total * band) above += counts[bin++];
    edges[band] = top + static_cast<int>(bin) * rows / bins;
  }
  return edges;
}

}  // namespace rasterbench::kernels
