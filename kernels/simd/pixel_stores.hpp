#pragma once

#include <array>

#include "kernels/machine/cpu.hpp"
#include "kernels/simd/arithmetic.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// From `fewest` to `most` pixels of one value for each lane, an even number, as byte offsets from
/// the clip's first row.
template <PixelType P, std::size_t most, std::size_t fewest = most>
struct PixelStores {
  using Pixel = P;

  std::array<Lanes, most> offsets;
  Lanes values;
  std::size_t pixels = most;
  int count = 0;  ///< Of lanes in use.

  /// Lane by lane. Plain stores cost no more than a scatter, and every instruction set has them.
  template <std::size_t size = fewest>
  void store(Surface<Pixel> surface) const {
    if constexpr (size < most) {
      if (pixels > size) return store<size + 2>(surface);
    }
    if (prefetches_pixels) return store_lanes<size, true>(first_row_of(surface));
    store_lanes<size, false>(first_row_of(surface));
  }

 private:
  template <std::size_t size, bool prefetches>
  void store_lanes(std::uint8_t* base) const {
    // Addressing from two copies leaves the sum to each instruction, which does it for nothing.
    const std::uint8_t* const prefetched = opaque(base);
    const int end = count;
#pragma GCC unroll 1
    for (int lane = 0; lane < end; ++lane) {
      const auto value = static_cast<Pixel>(values[lane]);
#pragma GCC unroll 16
      for (std::size_t i = 0; i < size; ++i) {
        // A few pixels mostly share their cache lines with each other, or with the last lane's.
        if (prefetches && (size > 6 || i == 0)) prefetch_for_store(prefetched + offsets[i][lane]);
        store_pixel(base + offsets[i][lane], value);
      }
    }
  }
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
