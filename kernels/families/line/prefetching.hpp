#pragma once

#include <atomic>

#include "kernels/families/line/stepping.hpp"

namespace rasterbench::kernels {

/// Prefetches each pixel's cache line first, so that misses overlap. Prefetching far ahead gains
/// nothing on a quiet machine, and loses on a Xeon.
template <PixelType Pixel>
struct PrefetchingStepper : SurfaceStepper<Pixel> {
  using SurfaceStepper<Pixel>::SurfaceStepper;

  void plot_beside(std::int64_t count) const {
    __builtin_prefetch(this->address_beside(count));
    SurfaceStepper<Pixel>::plot_beside(count);
  }
};

/// For nearly vertical lines. Prefetches run ahead until the core's queue of stores is full, by
/// when a column's cache lines, which share a few sets, have evicted each other. Storing each pixel
/// four times fills the queue sooner.
template <PixelType Pixel>
struct PacedStepper : PrefetchingStepper<Pixel> {
  using PrefetchingStepper<Pixel>::PrefetchingStepper;

  void plot_beside(std::int64_t count) const {
    PrefetchingStepper<Pixel>::plot_beside(count);
    for (int repeat = 1; repeat < 4; ++repeat) {
      std::atomic_signal_fence(std::memory_order_seq_cst);  // Or the compiler would drop it.
      SurfaceStepper<Pixel>::plot_beside(count);
    }
  }
};

/// Whether a column lies in 4 or 8 of a first-level cache's 64 sets. More hold it without help, and
/// fewer cannot hold even the shorter lead.
constexpr bool suits_paced_prefetching(std::ptrdiff_t stride) {
  return stride % 512 == 0 && stride % 2048 != 0;
}

}  // namespace rasterbench::kernels
