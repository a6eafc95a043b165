#include "kernels/planner/cost_model.hpp"

#include <algorithm>
#include <bit>

#include "kernels/simd/blocks/grid.hpp"

namespace rasterbench::kernels {
namespace {

/// A loop's arithmetic can hide up to about this many nanoseconds of a miss.
constexpr float short_miss = 0.5F;

void add_misses(Terms& amounts, float count, float nanoseconds_each) {
  amounts.miss += count * std::min(nanoseconds_each, short_miss);
  amounts.stall += count * std::max(nanoseconds_each - short_miss, 0.0F);
}

/// In an area, the cache lines that follow the first of a row are cheap.
float miss_weight(const WorkEstimate& work, const MachineCosts& machine) {
  if (work.coverage != Coverage::area || work.cache_lines == 0) return 1;
  const float firsts = std::min(work.mean_rows() * work.primitives / work.cache_lines, 1.0F);
  return firsts + machine.follow * (1 - firsts);
}

}  // namespace

float miss_cost(const MachineCosts& machine, const CacheSizes& caches, float bytes) {
  const auto share_beyond = [inverse = 1 / std::max(bytes, 1.0F)](float held) {
    return std::max(1 - held * inverse, 0.0F);
  };
  // Pages spread unevenly over the second level, and the batch passes through it too.
  return machine.miss_first * share_beyond(static_cast<float>(caches.first)) +
         machine.miss_second * share_beyond(static_cast<float>(caches.second) / 2) +
         machine.miss_far * share_beyond(far_bytes);
}

float conflict_cost(const MachineCosts& machine, const CacheSizes& caches, std::ptrdiff_t stride,
                    float rows) {
  const float ways = static_cast<float>(caches.first) / cache_way_bytes;
  const float crowding = std::min(static_cast<float>(stride & -stride) / cache_way_bytes, 1.0F);
  // The cost sets in at seven eighths of the ways, since the stack and the batch need some too.
  const float overflow = std::clamp(4 * rows * crowding / ways - 3.5F, 0.0F, 1.0F);
  // Straight lines through the two measured costs, from none with every set in use.
  const float beyond_eighth = std::max(8 * crowding - 1, 0.0F) / 7;
  return overflow * (machine.conflict_8 * std::min(8 * crowding, 1.0F) +
                     (machine.conflict_1 - machine.conflict_8) * beyond_eighth);
}

CostModel::CostModel(const WorkEstimate& work, const CanvasView& canvas,
                     const MachineCosts& machine, const CacheSizes& caches)
    : work_(work),
      canvas_(canvas),
      machine_(machine),
      caches_(caches),
      row_bytes_(static_cast<float>(canvas.width() * bytes_per_pixel(canvas.format()))),
      miss_weight_(miss_weight(work, machine)) {}

float CostModel::band_rows(Loop loop, const Tiling& tiling) const {
  if (tiling.band_rows > 0) return static_cast<float>(tiling.band_rows);
  // Without bands, nothing tells the copy which rows it could leave out.
  if (loop == Loop::blocks && tiling.bands == 1) return static_cast<float>(canvas_.height());
  return static_cast<float>(work_.rows()) / static_cast<float>(tiling.bands);
}

Terms CostModel::amounts(Loop loop, const Tiling& tiling) const {
  const auto bands = static_cast<float>(tiling.bands);
  const float rows = band_rows(loop, tiling);
  Terms amounts = {.call = bands, .part = work_.parts, .step = work_.steps};
  if (loop == Loop::blocks) {
    amounts.line = bands * rows * row_bytes_ / cache_line_bytes;
    // A path meets a new block about every five steps.
    const float blocks = work_.steps * (work_.coverage == Coverage::outline ? 3 : 1) / 5;
    add_misses(amounts, blocks, miss_cost(machine_, caches_, rows * row_bytes_));
    add_misses(amounts, machine_.follow * amounts.line,
               miss_cost(machine_, caches_, amounts.line * cache_line_bytes));
  } else {
    amounts.line = work_.cache_lines;
    add_row_misses(amounts, rows);
  }
  if (tiling.bands == 1) return amounts;

  // A group that lies in one band needs no picking.
  amounts.bin =
      (work_.parts - work_.skimmed_parts) * work_.scattered / std::max(work_.primitives, 1.0F);
  // Zones make this less, but by how much was not measured, so no plan counts on it.
  amounts.scan = work_.scattered * bands;
  const float cuts_per_row = (bands - 1) / static_cast<float>(work_.rows());
  amounts.cut = (work_.part_rows - work_.skimmed_part_rows) * cuts_per_row;
  amounts.recut = work_.step_rows * cuts_per_row;
  return amounts;
}

float CostModel::shared_out(float alone, const Tiling& tiling) const {
  if (tiling.threads == 1) return alone;
  // Threads wait for the last band. With equal heights, that is often one of the fullest.
  const float wait = tiling.balancing_samples > 0 ? 1.0F / 16 : 1.0F / 6;
  const int doublings = static_cast<int>(std::bit_width(static_cast<unsigned>(tiling.threads - 1)));
  const int passes = tiling.zones > 1 ? 3 : 2;
  return alone *
             (1 / static_cast<float>(tiling.threads) + wait / static_cast<float>(tiling.bands)) +
         machine_.fork * static_cast<float>(passes * doublings) +
         hand_over_cost(machine_, work_.primitives, tiling.threads);
}

/// A cache line's first write misses in any band. Its later ones miss less in a small one.
void CostModel::add_row_misses(Terms& amounts, float band_rows) const {
  const float lines = work_.fresh_lines;
  const float touched_bytes =
      std::min(lines * cache_line_bytes, row_bytes_ * static_cast<float>(work_.rows()));
  const float first_writes = touched_bytes / cache_line_bytes;
  // The strokes that keep to a column are the steep ones, which are taller than the mean.
  const float height = work_.mean_rows() * (work_.coverage == Coverage::stroke ? 1.5F : 1);
  const float conflict =
      conflict_cost(machine_, caches_, canvas_.stride(), std::min(height, band_rows));
  add_misses(amounts, miss_weight_ * first_writes,
             miss_cost(machine_, caches_, touched_bytes) + conflict);
  add_misses(
      amounts, miss_weight_ * (lines - first_writes),
      miss_cost(machine_, caches_, std::min(row_bytes_ * band_rows, touched_bytes)) + conflict);
}

}  // namespace rasterbench::kernels
