#include "kernels/tiles/plan.hpp"

#include <algorithm>
#include <array>

#include "kernels/core/integers.hpp"
#include "kernels/tiles/caches.hpp"

// Bands cost a survey, a scan each, and a second set-up for each primitive that they cut. They
// repay that by sharing the work out, and by keeping the pixels in the cache. The estimates here
// are in the nanoseconds of Costs.
namespace rasterbench::kernels {
namespace {

constexpr float store_cost = 0.4F;  ///< Of a cache line that is in the first level.
constexpr float scan_cost = 0.43F;  ///< For each primitive and band.
constexpr float band_cost = 125;
constexpr float thread_cost = 1200;
constexpr int fewest_band_rows = 4;
constexpr std::size_t balancing_samples = 1024;

/// Narrower vectors take longer over everything but the stores.
float vector_slowness(Isa isa) {
  if (isa == Isa::avx512) return 1;
  return isa == Isa::avx2 ? 1.7F : 2.5F;
}

/// An area's cache lines lie side by side, which makes them cheaper.
float memory_share(const Costs& costs) { return costs.coverage == Coverage::area ? 0.5F : 1; }

/// The stores and arithmetic of vector code, which no plan changes.
float drawing_cost(const Work& work) {
  const auto& [costs, load, canvas, execution] = work;
  const bool lacks_masks_for_spans = costs.coverage == Coverage::area &&
                                     canvas.format() == PixelFormat::rgba32 &&
                                     execution.isa != Isa::avx512;
  const float step = costs.step * (lacks_masks_for_spans ? 1.3F : 1);
  return vector_slowness(execution.isa) * (costs.set_up * load.parts + step * load.steps) +
         memory_share(costs) * store_cost * load.cache_lines;
}

/// Too little for bands or threads to repay even the choice between them.
bool is_slight(const Work& work) {
  return drawing_cost(work) + work.load.cache_lines < 5 * thread_cost;
}

/// A cache line's first write misses in any band. Its later ones miss less in a small one.
float missing_cost(const Work& work, int band_rows) {
  const Caches& caches = caches_of_this_cpu();
  const auto row_bytes =
      static_cast<float>(work.canvas.width() * bytes_per_pixel(work.canvas.format()));
  const float lines = work.load.fresh_lines;
  const float touched_bytes =
      std::min(lines * cache_line_bytes, row_bytes * static_cast<float>(work.load.rows()));
  const float first_writes = touched_bytes / cache_line_bytes;
  return memory_share(work.costs) *
         (first_writes * caches.miss_cost(touched_bytes) +
          (lines - first_writes) * caches.miss_cost(row_bytes * static_cast<float>(band_rows)));
}

/// A group that lies in one band needs no picking, and its survey costs about as much as the check
/// of the limits that it replaces.
float survey_cost(const Work& work) {
  return work.costs.survey * work.load.parts * work.load.scattered /
         std::max(work.load.primitives, 1.0F);
}

float banding_cost(const Work& work, int bands) {
  const auto& [costs, load, canvas, execution] = work;
  const float cutting =
      costs.cut * load.part_rows + (costs.repeats_steps ? costs.step * load.step_rows : 0);
  const float edges_a_row = static_cast<float>(bands - 1) / static_cast<float>(load.rows());
  return survey_cost(work) + (scan_cost * load.scattered + band_cost) * static_cast<float>(bands) +
         vector_slowness(execution.isa) * cutting * edges_a_row;
}

/// With one band a thread, none can help another out. If the batch repays sampling, each then gets
/// as many primitives, and not as many rows.
bool is_balanced(const TilePlan& plan, std::size_t primitives) {
  return plan.bands <= plan.threads && primitives >= 16 * balancing_samples;
}

Estimate estimate(const Work& work, float drawing, int threads, int bands) {
  const int rows = divide_up(work.load.rows(), bands);
  float cost = drawing + missing_cost(work, rows);
  if (bands > 1) cost += banding_cost(work, bands);
  // Misses partly hide behind the arithmetic, so a narrow gain from bands alone is seldom real.
  if (bands > 1 && threads == 1) cost *= 1.1F;
  if (threads > 1) {
    // Threads wait for the last band.
    const float wait = is_balanced({threads, bands}, static_cast<std::size_t>(work.load.primitives))
                           ? 0.15F
                           : 0.39F;
    cost *= 1 / static_cast<float>(threads) + wait / static_cast<float>(bands);
    cost += thread_cost * static_cast<float>(threads);
    // What one thread surveys, another must fetch from it.
    cost += 0.55F * survey_cost(work);
  }
  return {{threads, bands}, cost};
}

Estimate best_estimate(const Work& work, int threads) {
  const float drawing = drawing_cost(work);
  Estimate best = estimate(work, drawing, threads, threads);
  for (int bands = 2 * threads; bands * fewest_band_rows <= work.load.rows(); bands *= 2) {
    const Estimate next = estimate(work, drawing, threads, bands);
    // The first few bands pay for the survey, and may still be too large for the cache.
    if (bands >= 8 && next.cost > 1.15F * best.cost) break;
    if (next.cost < best.cost) best = next;
  }
  return best;
}

}  // namespace

TilePlan plan_bands(const Work& work) { return best_estimate(work, work.execution.threads).plan; }

Estimate plan_threads_and_bands(const Work& work) {
  if (is_slight(work)) return {{1, 1}, drawing_cost(work)};
  Estimate best = best_estimate(work, 1);
  for (int threads = work.execution.threads; threads > 1; threads /= 2) {
    const Estimate next = best_estimate(work, threads);
    if (next.cost < best.cost) best = next;
  }
  return best;
}

float scalar_cost(const Work& work, const ScalarRival& rival) {
  const float drawing = rival.set_up * work.load.parts + rival.step * work.load.steps +
                        memory_share(work.costs) * store_cost * work.load.cache_lines -
                        rival.head_start;
  // Scalar code does not fetch ahead, so it waits longer for its misses.
  return is_slight(work) ? drawing : drawing + 1.2F * missing_cost(work, work.load.rows());
}

std::vector<int> band_edges(const TilePlan& plan, RowRange all, std::span<const RowRange> ranges) {
  const auto bands = static_cast<std::size_t>(plan.bands);
  const int top = first_row(all);
  const int rows = last_row(all) + 1 - top;
  std::vector<int> edges(bands + 1, top + rows);
  for (std::size_t band = 0; band < bands; ++band)
    edges[band] = top + static_cast<int>(band) * rows / plan.bands;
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
