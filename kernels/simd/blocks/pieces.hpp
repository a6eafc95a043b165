#pragma once

#include <array>
#include <concepts>

#include "kernels/simd/blocks/grid.hpp"
#include "kernels/simd/records.hpp"

// Turns pieces into masked stores. A piece is eight steps along the major axis, from one edge of a
// block to the other. Each step sets one pixel, and its minor position moves by one at most. So a
// piece lies in at most two blocks, and is two stores. In scalar code, a steep one would be:
//
//     for (step = 0; step < 8; ++step) mask[minor[step] / 8] |= 1 << (8 * step + minor[step] % 8);
//
// Here each step is a byte. One byte shuffle looks up 1 << minor for 64 steps, in a table that has
// zeros for the other block:
//
//     minor   first block   second block
//       6      ......#.      ........
//       7      .......#      ........
//       8      ........      #.......
//       8      ........      #.......
//
// A shallow piece is the same with rows and columns swapped. One GFNI instruction does that to
// eight masks at once. It also mirrors them, so a shallow piece lists its steps from right to left.
//
// NOLINTBEGIN(portability-simd-intrinsics)
//
// Plain stores into blocks are no faster: finding each address costs what the saved misses gain.
// Nor is dropping an empty second store, since packing the others costs more than the stores do.
namespace rasterbench::kernels::RASTERBENCH_ISA {

/// A byte for each of a piece's steps.
struct StepBytes {
  Ints front;  ///< Steps 0 to 3.
  Ints back;
};

/// The shuffle that gives each of a lane's bytes the value of its byte `index`.
template <int index>
Ints byte_picker() {
  constexpr int lane = 0x04040404;
  constexpr int first = index * 0x01010101;
  return _mm512_set4_epi32(first + 3 * lane, first + 2 * lane, first + lane, first);
}

/// Each lane's lowest byte, four times.
inline Ints spread(Ints values) { return _mm512_shuffle_epi8(values, byte_picker<0>()); }

inline Ints add_bytes(Ints a, Ints b) { return _mm512_add_epi8(a, b); }
inline Ints subtract_bytes(Ints a, Ints b) { return _mm512_sub_epi8(a, b); }

/// Byte `index` of each step's lanes.
template <int index>
StepBytes step_bytes(const std::array<Ints, block_side>& steps) {
  const auto four_from = [&](std::size_t first) {
    Ints bytes = steps[first];
    if (index > 0) bytes = _mm512_shuffle_epi8(bytes, byte_picker<index>());
#pragma GCC unroll 3
    for (std::size_t i = 1; i < 4; ++i) {
      bytes = _mm512_mask_shuffle_epi8(bytes, 0x1111111111111111ULL << i, steps[first + i],
                                       byte_picker<index>());
    }
    return bytes;
  };
  return {four_from(0), four_from(4)};
}

/// The steps of a lane that set a pixel, counted from its first piece's first.
class StepRange {
 public:
  /// `first` must be at most 15, and `last` not negative.
  StepRange(Ints first, Ints last)
      : first_(spread(xsimd::max(first, Ints(0)))), last_(spread(xsimd::min(last, Ints(15)))) {}

  /// Sets the top bit of the other steps, among the eight from `from` on.
  [[nodiscard]] StepBytes hide_others(const StepBytes& minors, int from = 0) const {
    const auto hidden = [this](int step) {
      const Ints steps(0x03020100 + step * 0x01010101);
      return (subtract_bytes(steps, first_) | subtract_bytes(last_, steps)) & ~0x7F7F7F7F;
    };
    return {minors.front | hidden(from), minors.back | hidden(from + 4)};
  }

 private:
  Ints first_;
  Ints last_;
};

/// A piece in each lane. Its places are counted in blocks.
struct BlockPieces {
  /// The low four bits are 0 to 7 in the first block and 8 to 15 in the second. A step whose top
  /// bit is set draws nothing.
  StepBytes minors;
  Ints major;   ///< From -1 to one past the last block.
  Ints first;   ///< Along the minor axis, anywhere.
  Ints second;  ///< Likewise.
};

/// Two pieces of one primitive in each lane, which share most of their set-up.
struct PiecePairs {
  std::array<BlockPieces, 2> pieces;
  Ints pattern;  ///< The gray level, four times.
  Bools steep;
};

/// The four stores of each lane.
struct MaskedStores {
  alignas(vector_bytes) std::array<std::array<__mmask64, lanes>, 4> masks;
  std::array<Lanes, 4> offsets;
  Lanes patterns;
};

/// Makes MaskedStores lane by lane, between the steps of other arithmetic. Masked stores wait in
/// the same queue of the core as vector arithmetic does, so they overlap only if they alternate.
class Interleaver {
 public:
  Interleaver(std::uint8_t* blocks, MaskedStores& stores) : blocks_(blocks), stores_(stores) {}

  /// Stores one lane once `value` has been worked out, and returns `value`.
  template <class Vector>
  Vector operator()(Vector value) {
    asm volatile("" : "+v"(value.data) : : "memory");
    if (lane_ < lanes) store_lane();
    return value;
  }

  void finish() {
#pragma GCC unroll 16
    while (lane_ < lanes) store_lane();
  }

 private:
  void store_lane() {
    const Ints pattern(stores_.patterns[lane_]);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      std::uint8_t* const block = blocks_ + stores_.offsets[i][lane_];
      prefetch_for_store(block);
      _mm512_mask_storeu_epi8(
          block, _load_mask64(&stores_.masks[i][static_cast<std::size_t>(lane_)]), pattern);
    }
    ++lane_;
  }

  std::uint8_t* blocks_;
  MaskedStores& stores_;
  int lane_ = 0;
};

/// Stores each vector of pieces while the next is worked out.
class PieceWriter {
 public:
  explicit PieceWriter(const BlockGrid& grid) : grid_(grid) {}

  /// Every lane is stored, so a spare one must repeat the last piece.
  void write(std::invocable<Interleaver&> auto trace) {
    Interleaver interleave(grid_.blocks, stores_[next_ ^ 1]);
    make_stores(trace(interleave), stores_[next_], interleave);
    interleave.finish();
    next_ ^= 1;
    is_waiting_ = true;
  }

  /// Must be called before anything else draws, and at the end.
  void flush() {
    if (is_waiting_) store_last(grid_.blocks, stores_[next_ ^ 1]);
    is_waiting_ = false;
  }

 private:
  [[gnu::noinline, gnu::flatten]] static void store_last(std::uint8_t* blocks,
                                                         MaskedStores& stores) {
    Interleaver(blocks, stores).finish();
    stores.masks = {};
  }

  /// The masks of eight pieces, for the first or the second block.
  static Ints masks_of(Ints minors, bool second, __mmask8 steep) {
    const Ints diagonal = _mm512_set1_epi64(static_cast<long long>(0x8040201008040201));
    const Ints rows =
        _mm512_shuffle_epi8(_mm512_maskz_mov_epi64(second ? 0xAA : 0x55, diagonal), minors);
    return _mm512_mask_mov_epi64(_mm512_gf2p8affine_epi64_epi8(diagonal, rows, 0), steep, rows);
  }

  void make_stores(const PiecePairs& pairs, MaskedStores& stores, Interleaver& interleave) const {
    const auto by_axis = [&](int steep, int shallow) {
      return xsimd::select(pairs.steep, Ints(steep), Ints(shallow));
    };
    const Ints spare = by_axis(grid_.columns, grid_.rows);
    const Ints zip = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
#pragma GCC unroll 2
    for (std::size_t i = 0; i < 2; ++i) {
      const auto& [minors, major, first, second] = pairs.pieces[i];
      const Ints along = product(major, by_axis(grid_.pitch, block_bytes));
      const auto offset_of = [&](Ints minor) {
        return along + product(_mm512_min_epu32(minor, spare), by_axis(block_bytes, grid_.pitch));
      };
      // Even an empty store loads its cache line, so it goes to the one that is loaded anyway.
      const Bools crosses = ((minors.front | minors.back) & 0x08080808) != 0;
      stores.offsets[2 * i].set(offset_of(first));
      stores.offsets[2 * i + 1].set(offset_of(xsimd::select(crosses, second, first)));
#pragma GCC unroll 2
      for (int lane = 0; lane < lanes; lane += 8) {
        const Ints eight =
            interleave(Ints(_mm512_permutex2var_epi32(minors.front, zip + lane, minors.back)));
        const auto steep = static_cast<__mmask8>(bits_of(pairs.steep) >> lane);
        store_vector(stores.masks[2 * i].data() + lane, masks_of(eight, false, steep));
        store_vector(stores.masks[2 * i + 1].data() + lane, masks_of(eight, true, steep));
      }
    }
    stores.patterns.set(pairs.pattern);
  }

  BlockGrid grid_;
  std::size_t next_ = 0;
  bool is_waiting_ = false;
  std::array<MaskedStores, 2> stores_{};
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
// NOLINTEND(portability-simd-intrinsics)
