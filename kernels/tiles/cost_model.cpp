#include "kernels/tiles/cost_model.hpp"

#include <algorithm>

#include "kernels/core/integers.hpp"
#include "kernels/tiles/caches.hpp"

namespace rasterbench::kernels {
namespace {

constexpr float store_cost = 0.24F;  ///< Of a cache line that is in the first level.
constexpr float scan_cost = 0.42F;   ///< For each primitive and band.
constexpr float band_cost = 107;
constexpr float allocation_cost = 200;
constexpr float thread_cost = 950;
constexpr float task_cost = 60;  ///< To hand a band to a thread.
/// Misses partly hide behind the arithmetic, so a narrow gain from bands alone is seldom real.
constexpr float band_margin = 1.2F;

/// In an area, the cache lines that follow the first of a row are cheap.
float line_weight(const Work& work) {
  const Load& load = work.load;
  if (work.costs.coverage != Coverage::area || load.cache_lines == 0) return 1;
  const float firsts = std::min(load.mean_rows() * load.primitives / load.cache_lines, 1.0F);
  return firsts + 0.24F * (1 - firsts);
}

}  // namespace

CostModel::CostModel(const Work& work)
    : work_(work), line_weight_(line_weight(work)), drawing_(arithmetic_cost(work) + storing()) {}

bool CostModel::is_slight() const { return drawing_ + work_.load.cache_lines < 5.5F * thread_cost; }

float CostModel::cost(const TilePlan& plan) const {
  const int rows = plan.band_rows > 0 ? plan.band_rows : divide_up(work_.load.rows(), plan.bands);
  const float alone = drawing_ + missing(rows) + banding(plan.bands);
  if (plan.threads == 1) return plan.bands > 1 ? band_margin * alone : alone;
  // Threads wait for the last band, and each fetches what the others have surveyed.
  const auto threads = static_cast<float>(plan.threads);
  const float wait =
      is_balanced(plan, static_cast<std::size_t>(work_.load.primitives)) ? 0.05F : 0.16F;
  const auto bands = static_cast<float>(plan.bands);
  return alone * (1 / threads + wait / bands) + thread_cost * threads + task_cost * bands +
         0.28F * surveying();
}

float CostModel::floor(const TilePlan& plan) const {
  const auto threads = static_cast<float>(plan.threads);
  const float alone = drawing_ + banding(plan.bands);
  return plan.threads == 1 ? band_margin * alone : alone / threads + thread_cost * threads;
}

float CostModel::cost(const ScalarRival& rival) const {
  const float drawing = rival.cost(work_.load) + storing();
  // Scalar code does not fetch ahead, so it waits longer for its misses.
  return is_slight() ? drawing : drawing + 1.2F * missing(work_.load.rows());
}

float CostModel::storing() const { return line_weight_ * store_cost * work_.load.cache_lines; }

/// A cache line's first write misses in any band. Its later ones miss less in a small one.
float CostModel::missing(int band_rows) const {
  const auto& [costs, load, canvas, execution] = work_;
  const Caches& caches = caches_of_this_cpu();
  const auto rows = static_cast<float>(band_rows);
  const auto row_bytes = static_cast<float>(canvas.width() * bytes_per_pixel(canvas.format()));
  const float lines = load.fresh_lines;
  const float touched_bytes =
      std::min(lines * cache_line_bytes, row_bytes * static_cast<float>(load.rows()));
  const float first_writes = touched_bytes / cache_line_bytes;
  // The strokes that keep to a column are the steep ones, which are taller than the mean.
  const float height = load.mean_rows() * (costs.coverage == Coverage::stroke ? 1.5F : 1);
  return line_weight_ * (first_writes * caches.miss_cost(touched_bytes) +
                         (lines - first_writes) * caches.miss_cost(row_bytes * rows) +
                         lines * caches.conflict_cost(canvas.stride(), std::min(height, rows)));
}

/// A group that lies in one band needs no picking, and its survey costs about as much as the check
/// of the limits that it replaces.
float CostModel::surveying() const {
  const Load& load = work_.load;
  return work_.costs.survey * load.parts * load.scattered / std::max(load.primitives, 1.0F);
}

float CostModel::banding(int bands) const {
  if (bands == 1) return 0;
  const auto& [costs, load, canvas, execution] = work_;
  const float cuts =
      load.part_rows * static_cast<float>(bands - 1) / static_cast<float>(load.rows());
  return allocation_cost + surveying() +
         (scan_cost * load.scattered + band_cost) * static_cast<float>(bands) +
         vector_slowness(execution.isa) * costs.cut * cuts;
}

}  // namespace rasterbench::kernels
