#pragma once

#include <array>
#include <bit>

#include "kernels/blocks/grid.hpp"
#include "kernels/conic/profile.hpp"
#include "kernels/conic/stamps.hpp"

// A small outline needs no arithmetic in the block layout. Its rows come from a table, one in each
// lane, and a shift moves them to their place in a square of 4×4 blocks. Each byte is then one row
// of one block, and a byte shuffle gathers the blocks' masks:
//
//     row 0   A0 B0 C0 D0
//     row 1   A1 B1 C1 D1     ->     A0 A1 ... A7   B0 B1 ... B7   C0 ...
//     ...
//
// About half of the masks are empty. The others are listed, and then stored in one loop.
//
// NOLINTBEGIN(portability-simd-intrinsics)
namespace rasterbench::kernels::RASTERBENCH_ISA {

inline bool has_block_stamps(const ConicLanes& conics) {
  return !any(xsimd::max(conics.a, conics.b) >= BlockStamp::axes);
}

/// The masks of the 4×2 blocks that hold 16 rows, once they are moved `shift` to the right.
inline Ints eight_masks(const std::uint32_t* rows, int shift) {
  static constexpr auto order = [] {
    std::array<std::uint8_t, vector_bytes> bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      bytes[i] = static_cast<std::uint8_t>(i / 32 * 32 + i % 8 * 4 + i % 32 / 8);
    }
    return bytes;
  }();
  return _mm512_permutexvar_epi8(load_vector(order.data()),
                                 _mm512_sllv_epi32(load_vector(rows), Ints(shift)));
}

inline void stamp_blocks(const BlockGrid& grid, const ConicLanes& conics, Ints patterns,
                         int count) {
  const Ints left = conics.x - conics.a;
  const Ints top = conics.y - conics.b - grid.band.top;
  const Lanes starts((conics.a * BlockStamp::axes + conics.b) * BlockStamp::words + 7 - (top & 7));
  const Lanes shifts(left & 7);
  const Lanes columns(left >> 3);
  const Lanes rows(top >> 3);
  const Lanes each_pattern(patterns);

  constexpr std::size_t most = 16 * lanes;
  std::array<__mmask64, most> masks;
  std::array<std::int32_t, most> offsets;
  std::array<std::int32_t, most> values;
  std::size_t size = 0;
  for (int lane = 0; lane < count; ++lane) {
    const Ints upper = eight_masks(block_stamps.data() + starts[lane], shifts[lane]);
    const Ints lower = eight_masks(block_stamps.data() + starts[lane] + lanes, shifts[lane]);
    const __mmask8 in_upper = _mm512_test_epi64_mask(upper, upper);
    const __mmask8 in_lower = _mm512_test_epi64_mask(lower, lower);
    const Ints column = _mm512_min_epu32((lane_indices() & 3) + columns[lane], Ints(grid.columns));
    const Ints row = _mm512_min_epu32((lane_indices() >> 2) + rows[lane], Ints(grid.rows));
    store_vector(&offsets[size],
                 _mm512_maskz_compress_epi32(_mm512_kunpackb(in_lower, in_upper),
                                             product(row, Ints(grid.pitch)) + (column << 6)));
    store_vector(&values[size], Ints(each_pattern[lane]));
    store_vector(&masks[size], _mm512_maskz_compress_epi64(in_upper, upper));
    size += static_cast<std::size_t>(std::popcount(in_upper));
    store_vector(&masks[size], _mm512_maskz_compress_epi64(in_lower, lower));
    size += static_cast<std::size_t>(std::popcount(in_lower));
  }
  std::uint8_t* const blocks = grid.blocks;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < size; ++i) {
    _mm512_mask_storeu_epi8(blocks + offsets[i], _load_mask64(&masks[i]), Ints(values[i]));
  }
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
// NOLINTEND(portability-simd-intrinsics)
