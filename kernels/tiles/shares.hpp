#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "kernels/core/integers.hpp"
#include "kernels/simd/masks/planes.hpp"
#include "kernels/tiles/binning.hpp"

// Draws a run of one colour on several threads, without bands. Each thread marks a share of the run
// in planes of its own, so no primitive is binned or cut. Then each paints some rows from all the
// planes. Last, each clears its own, which brings them back to its core's cache.
// Bands are slower here, since each sets up again the primitives that it cuts.
namespace rasterbench::kernels {

/// For a valid run. Returns false, having drawn nothing, if there is no memory for the planes.
template <FamilyMember P>
bool draw_in_shares(const CanvasView& canvas, std::span<const P> run, const Execution& execution,
                    int threads) {
  // They are all the caller's, because between two passes a worker may draw for someone else.
  const std::optional<Planes> first = open_planes(bounds(canvas), threads);
  if (!first) return false;
  std::vector<Planes> all(static_cast<std::size_t>(threads), *first);
  for (std::size_t share = 0; share < all.size(); ++share)
    all[share].memory += share * plane_bytes_for(canvas.width(), canvas.height());

  try {
    // Each share comes in a few parts, so that a thread which is done can help a slower one.
    constexpr int parts_of_share = 6;
    const int parts = parts_of_share * threads;
    std::vector<std::atomic_flag> in_use(all.size());
    run_tasks(execution, threads, parts, [&](int part) {
      // A helper finds that share's planes in use, and takes others. Some are always free.
      auto own = static_cast<std::size_t>(part / parts_of_share);
      while (in_use[own].test_and_set(std::memory_order_acquire)) own = (own + 1) % all.size();
      const std::size_t start = share_start(run.size(), part, parts);
      const std::span some = run.subspan(start, share_start(run.size(), part + 1, parts) - start);
      with_isa(execution.isa, [&]<Isa isa>() { mark_planes<isa>(all[own], some); });
      in_use[own].clear(std::memory_order_release);
    });
    run_tasks(execution, threads, divide_up(canvas.height(), slab_rows), [&](int slab) {
      const Rect rows = bounds(canvas).intersection(
          {0, slab * slab_rows, canvas.width(), (slab + 1) * slab_rows});
      with_isa(execution.isa,
               [&]<Isa isa>() { paint_planes<isa>(all, canvas, rows, run.front().color); });
    });
    run_tasks(execution, threads, threads,
              [&](int share) { clear_planes(all[static_cast<std::size_t>(share)]); });
  } catch (...) {
    // Handing out tasks can run out of memory, and the scratch memory must be left zero.
    for (Planes& planes : all) clear_planes(planes);
    throw;
  }
  return true;
}

}  // namespace rasterbench::kernels
