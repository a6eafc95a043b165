#include "kernels/planner/cost_model.hpp"

#include <algorithm>
#include <bit>

#include "kernels/core/integers.hpp"

namespace rasterbench::kernels {
namespace {

/// The pixels round which a batch is drawing at any time. Without order, that is all of a band.
float window_pixels(const WorkEstimate& work, const CanvasView& canvas, float band_rows) {
  const float line_pixels = cache_line_bytes / static_cast<float>(bytes_per_pixel(canvas.format()));
  const float width = work.mean(work.widths + 3 * work.hops_across) + line_pixels;
  const float rows = work.mean(work.heights + 3 * work.hops_down);
  return std::min(width, static_cast<float>(canvas.width())) * std::min(rows, band_rows);
}

/// The cache lines that Loop::masks paints over all the runs. Reading and clearing the planes
/// counts as half of painting the same pixels in gray8.
float painted_lines(const WorkEstimate& work, const CanvasView& canvas, const Tiling& tiling) {
  const auto depth = static_cast<float>(bytes_per_pixel(canvas.format()));
  // The planes of each further thread go to another core, and come back.
  const auto others = static_cast<float>(tiling.bands == 1 ? tiling.threads - 1 : 0);
  // Runs that follow each other across the canvas each take only their own columns.
  const auto width = static_cast<float>(work.extent.width());
  const float swept = work.hops_across + runs_in(work) * (work.mean(work.widths) + 32);
  const float columns = std::clamp(swept, width, runs_in(work) * width) / cache_line_bytes;
  const auto rows = static_cast<float>(work.rows());
  if (2 * work.joined_parts <= work.parts) return columns * rows * (depth + 0.5F + others);
  // A plot paints only a ribbon. But the samples miss its spikes, which stretch what is read. With
  // so few stores to hide behind, reading also counts double.
  const float ribbon = std::min(8 + 4 * work.mean(work.heights), rows);
  return columns * (ribbon * depth + static_cast<float>(canvas.height()) * (1 + others));
}

}  // namespace

float miss_cost(const MachineCosts& machine, const CacheSizes& caches, float bytes) {
  const auto share_beyond = [inverse = 1 / std::max(bytes, 1.0F)](float held) {
    return std::max(1 - held * inverse, 0.0F);
  };
  // Pages spread unevenly over the second level, and the batch passes through it too.
  return machine.miss_first * share_beyond(static_cast<float>(caches.first)) +
         machine.miss_second * share_beyond(static_cast<float>(caches.second) / 2) +
         machine.miss_far * share_beyond(static_cast<float>(caches.pages));
}

float conflict_cost(const MachineCosts& machine, const CacheSizes& caches, std::ptrdiff_t stride,
                    float rows) {
  // The stack and the batch need some of the ways too.
  const float ways = 0.75F * static_cast<float>(caches.first) / cache_way_bytes;
  const float crowding = std::min(static_cast<float>(stride & -stride) / cache_way_bytes, 1.0F);
  const float overflow = std::max(1 - ways / std::max(rows * crowding, 1.0F), 0.0F);
  // Straight lines through the two measured costs, from none with every set in use.
  const float beyond_eighth = std::max(8 * crowding - 1, 0.0F) / 7;
  return overflow * (machine.conflict_8 * std::min(8 * crowding, 1.0F) +
                     (machine.conflict_1 - machine.conflict_8) * beyond_eighth);
}

int rows_of_band(const WorkEstimate& work, const CanvasView& canvas, Loop loop,
                 const Tiling& tiling) {
  if (tiling.band_rows > 0) return tiling.band_rows;
  // Without bands, nothing tells a copy which rows it could leave out.
  if (tiling.bands == 1 && (loop == Loop::blocks || loop == Loop::masks)) return canvas.height();
  return divide_up(work.rows(), tiling.bands);
}

Needs needs_of(const WorkEstimate& work, const CanvasView& canvas, const Costs& costs, Isa isa,
               Loop loop, const Tiling& tiling) {
  MachineCosts machine = costs.machine;
  // An outline's two sides share each row's page.
  if (work.coverage == Coverage::outline) machine.miss_far /= 2;
  const auto miss = [&](float bytes) { return miss_cost(machine, costs.caches, bytes); };
  const auto depth = static_cast<float>(bytes_per_pixel(canvas.format()));
  const auto bands = static_cast<float>(tiling.bands);
  const auto rows = static_cast<float>(rows_of_band(work, canvas, loop, tiling));
  const float window = window_pixels(work, canvas, rows);
  const float extent_bytes =
      static_cast<float>(work.rows()) * static_cast<float>(work.extent.width()) * depth;
  // Blocks and masks draw a path in pieces of eight steps. An outline's step sets four pixels.
  const float pieces = work.parts + work.steps * (work.coverage == Coverage::outline ? 4 : 1) / 8;

  Needs needs = {whole_amounts(work, loop, isa)};
  if (loop == Loop::masks) {
    needs.amounts.part -= work.joined_parts / 2;
    needs.amounts.step -= work.joined_steps;
    // An OR that overlaps an earlier one must wait for that one's store.
    needs.amounts.part += work.crowded_parts / 2;
    needs.amounts.line = painted_lines(work, canvas, tiling);
    // Painting goes row by row, so it never waits for a page.
    const float near_bytes = std::min(extent_bytes, static_cast<float>(costs.caches.pages));
    needs.misses = pieces * miss(window / 4) + needs.amounts.line * miss(near_bytes) / 2;
  } else if (loop == Loop::blocks) {
    needs.amounts.line = bands * rows * static_cast<float>(canvas.width()) / cache_line_bytes;
    // A piece mostly lies in two blocks, and the copy is written and read once more.
    needs.misses = 2 * pieces * miss(window) +
                   2 * needs.amounts.line * miss(rows * static_cast<float>(canvas.width()));
  } else {
    // A cache line's first write misses in any band, though a small window has its page at hand.
    // Its later ones miss less in such a window.
    const float firsts = std::min(work.cache_lines, extent_bytes / cache_line_bytes);
    const float touched = firsts * cache_line_bytes;
    // The strokes that keep to a column are the steep ones, which are taller than the mean.
    const float height = work.mean(work.heights) * (work.coverage == Coverage::stroke ? 1.5F : 1);
    const float first_reach = std::max(window * depth, static_cast<float>(costs.caches.pages));
    needs.misses = firsts * miss(std::min(first_reach, touched)) +
                   (work.cache_lines - firsts) * miss(std::min(window * depth, touched)) +
                   work.cache_lines * conflict_cost(costs.machine, costs.caches, canvas.stride(),
                                                    std::min(height, rows));
  }
  if (tiling.bands == 1) return needs;

  // Neighbours in an ordered batch lie in one band, which takes them without picking.
  const float picked = std::min(work.mean(work.heights + 16 * work.hops_down) / rows, 1.0F);
  needs.binning = costs.machine.bin * work.binned_parts * (1 + 3 * picked) / 4;
  needs.scanning = costs.machine.scan * work.primitives * picked * bands / lanes_of(isa);
  const float cuts = work.binned_rows * (bands - 1) / static_cast<float>(work.rows());
  if (loop == Loop::scalar || (loop == Loop::masks && work.coverage == Coverage::outline)) {
    // These mostly step through the whole primitive in each band, and test as they go.
    const float again = 1 + 3 * cuts / std::max(work.parts, 1.0F);
    needs.amounts.part *= again;
    needs.amounts.step *= again;
    if (loop == Loop::scalar) needs.amounts.line *= again;
  } else {
    // A cut sets a part up once more, and wastes about a piece.
    needs.amounts.part += cuts;
    needs.amounts.step += 8 * cuts;
  }
  return needs;
}

float shared_out(float alone, float calls, float primitives, const MachineCosts& machine,
                 const Tiling& tiling) {
  if (tiling.threads == 1) return alone;
  const int doublings = static_cast<int>(std::bit_width(static_cast<unsigned>(tiling.threads - 1)));
  if (tiling.bands == 1)
    return alone / static_cast<float>(tiling.threads) +
           calls * machine.fork * static_cast<float>(3 * doublings);
  // Threads wait for the last band. With equal heights, that is often one of the fullest.
  const float wait = tiling.balancing_samples > 0 ? 1.0F / 16 : 1.0F / 6;
  const int passes = tiling.zones > 1 ? 3 : 2;
  return alone *
             (1 / static_cast<float>(tiling.threads) + wait / static_cast<float>(tiling.bands)) +
         calls * machine.fork * static_cast<float>(passes * doublings) +
         hand_over_cost(machine, primitives, tiling.threads);
}

}  // namespace rasterbench::kernels
