#pragma once

#include <array>
#include <bit>

#include "kernels/families/conic/contour.hpp"
#include "kernels/families/conic/stamps.hpp"
#include "kernels/simd/blocks/grid.hpp"

// A small outline needs no arithmetic in the block layout. Its rows come from a table, one in each
// lane, and a shift moves them to their place in a square of 4×4 blocks. Each byte is then one row
// of one block, and a byte shuffle gathers the blocks' masks:
//
//     row 0   A0 B0 C0 D0
//     row 1   A1 B1 C1 D1     ->     A0 A1 ... A7   B0 B1 ... B7   C0 ...
//     ...
//
// About half of the masks are empty. Only the others are listed and stored.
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

/// Stores each vector's masks between the steps that list the next vector's, as Interleaver does.
class StampWriter {
 public:
  explicit StampWriter(const BlockGrid& grid) : grid_(grid) {}

  void write(const ConicLanes& conics, Ints patterns, int count) {
    const Ints left = conics.x - conics.a;
    const Ints top = conics.y - conics.b - grid_.band.top;
    const Lanes starts((conics.a * BlockStamp::axes + conics.b) * BlockStamp::words + 7 -
                       (top & 7));
    const Lanes shifts(left & 7);
    const Lanes columns(left >> 3);
    const Lanes rows(top >> 3);
    const Lanes each_pattern(patterns);

    const BlockGrid grid = grid_;
    List& list = lists_[next_];
    List& waiting = lists_[next_ ^= 1];
    const std::size_t waiting_size = waiting.size;
    std::size_t size = 0;
    std::size_t stored = 0;
    for (int lane = 0; lane < count; ++lane) {
      const Ints column =
          _mm512_min_epu32((lane_indices() & 3) + columns[lane], Ints(grid.columns));
      const Ints row = _mm512_min_epu32((lane_indices() >> 2) + rows[lane], Ints(grid.rows));
      const std::uint32_t* const stamp = block_stamps.data() + starts[lane];
      size = list.append(size, eight_masks(stamp, shifts[lane]),
                         eight_masks(stamp + lanes, shifts[lane]),
                         product(row, Ints(grid.pitch)) + (column << 6), Ints(each_pattern[lane]));
      if (stored < waiting_size) stored = waiting.store_some(grid.blocks, stored);
    }
    while (stored < waiting_size) stored = waiting.store_some(grid.blocks, stored);
    waiting.size = 0;
    list.close(size);
  }

  /// Must be called before anything else draws, and at the end.
  void flush() {
    List& waiting = lists_[next_ ^ 1];
    for (std::size_t stored = 0; stored < waiting.size;)
      stored = waiting.store_some(grid_.blocks, stored);
    waiting.size = 0;
  }

 private:
  /// Masked stores, of which none is empty but a few past the end.
  struct List {
    static constexpr std::size_t at_once = 8;
    static constexpr std::size_t room = 17 * lanes;

    std::array<__mmask64, room> masks;
    std::array<std::int32_t, room> offsets;
    std::array<std::int32_t, room> patterns;
    std::size_t size = 0;

    /// Puts those of 16 blocks that have pixels at `end`, and returns the new end.
    std::size_t append(std::size_t end, Ints upper, Ints lower, Ints offset, Ints pattern) {
      const __mmask8 in_upper = _mm512_test_epi64_mask(upper, upper);
      const __mmask8 in_lower = _mm512_test_epi64_mask(lower, lower);
      store_vector(&offsets[end],
                   _mm512_maskz_compress_epi32(_mm512_kunpackb(in_lower, in_upper), offset));
      store_vector(&patterns[end], pattern);
      store_vector(&masks[end], _mm512_maskz_compress_epi64(in_upper, upper));
      end += static_cast<std::size_t>(std::popcount(bits_of_mask(in_upper)));
      store_vector(&masks[end], _mm512_maskz_compress_epi64(in_lower, lower));
      return end + static_cast<std::size_t>(std::popcount(bits_of_mask(in_lower)));
    }

    void close(std::size_t end) {
      size = end;
      store_vector(&masks[end], Ints(0));
      store_vector(&offsets[end], Ints(0));
      store_vector(&patterns[end], Ints(0));
    }

    std::size_t store_some(std::uint8_t* blocks, std::size_t first) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < at_once; ++i) {
        prefetch_for_store(blocks + offsets[first + i]);
        _mm512_mask_storeu_epi8(blocks + offsets[first + i], _load_mask64(&masks[first + i]),
                                Ints(patterns[first + i]));
      }
      return first + at_once;
    }
  };

  BlockGrid grid_;
  std::size_t next_ = 0;
  std::array<List, 2> lists_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
// NOLINTEND(portability-simd-intrinsics)
