#pragma once

#include <bit>
#include <concepts>
#include <cstddef>

#include "kernels/simd/pixel_bits.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// A chunk is a stretch of one row whose bits fill a cache line.
inline constexpr int chunk_words = 8;
inline constexpr int chunk_pixels = chunk_words * word_pixels;

/// A bit for each chunk of a row.
using ChunkSet = std::uint64_t;
static_assert(max_canvas_side <= 64 * chunk_pixels);

void for_each_chunk(ChunkSet chunks, std::invocable<int> auto visit) {
  for (; chunks != 0; chunks &= chunks - 1) visit(std::countr_zero(chunks));
}

/// The bits, each with the one on either side.
template <class Bits>
Bits widened(Bits bits) {
  return bits | bits << 1 | bits >> 1;
}

/// The runs of `open` that hold one of `seeds`, which must be among `open`. Runs that reach more
/// than 2^doublings - 1 pixels left of a seed are cut there.
template <int doublings = 6, class Bits>
Bits seeded_runs(Bits open, Bits seeds) {
  // An addition's carry runs to the right. Nothing runs the other way, so there the reach doubles.
  const Bits rightward = open & ~(open + seeds);
  for (int step = 0; step < doublings; ++step) {
    seeds |= open & seeds >> (1 << step);
    open &= open >> (1 << step);
  }
  return seeds | rightward;
}

struct GridRow {
  ChunkSet loaded;   ///< Compared with the canvas.
  ChunkSet entered;  ///< Each word with an open pixel has a reached one too.
  ChunkSet painted;  ///< Has no open pixel left, and is on the canvas already.
  ChunkSet stale;    ///< May have an open pixel beside a reached one.
  int next_listed;   ///< The rows with stale chunks form a stack.
  bool listed;
};

/// A fill's state, with two bits a pixel: `closed` for walls and for what the fill has reached, and
/// `reached` for the latter alone. It starts as zeros, so what is not loaded yet looks open. Two
/// rows of margin, which are never reached, spare the steps any test for the canvas's edges.
class BitGrid {
 public:
  static std::size_t bytes_for(const Rect& canvas) {
    return static_cast<std::size_t>(2 * plane_words(canvas)) * sizeof(Word) +
           static_cast<std::size_t>(canvas.bottom) * sizeof(GridRow);
  }

  BitGrid(const Rect& canvas, void* zeros)
      : closed(static_cast<Word*>(zeros) + chunk_words + 2 * stride_for(canvas)),
        reached(closed + plane_words(canvas)),
        rows(reinterpret_cast<GridRow*>(static_cast<Word*>(zeros) + 2 * plane_words(canvas))),
        stride(stride_for(canvas)),
        all_chunks(~ChunkSet{0} >> (63 - (canvas.right - 1) / chunk_pixels)),
        width(canvas.right),
        height(canvas.bottom) {}

  [[nodiscard]] std::ptrdiff_t index_of(int chunk, int y) const {
    return y * stride + chunk * chunk_words;
  }

  /// The first pixel of a word, or a point off the canvas.
  [[nodiscard]] Point corner_of(std::ptrdiff_t index) const {
    if (index < 0) return {0, -1};
    const auto words = static_cast<int>(index);
    const auto row_words = static_cast<int>(stride);
    return {words % row_words * word_pixels, words / row_words};
  }

  [[nodiscard]] bool contains(Point pixel) const {
    return Rect{0, 0, width, height}.contains(pixel.x, pixel.y);
  }

  /// The open pixels of the vector of words at `index` that have a reached neighbour.
  template <Neighbors neighbors>
  [[nodiscard]] Words seeds_at(std::ptrdiff_t index) const {
    const Words open = ~Words::load_aligned(closed + index);
    const auto level = [&](int dx) { return Words::load_unaligned(reached + index + dx); };
    const auto upright = [&](int dx) {
      return Words::load_unaligned(reached + index + dx - stride) |
             Words::load_unaligned(reached + index + dx + stride);
    };
    if constexpr (neighbors == Neighbors::four) {
      return open & (widened(level(0)) | upright(0) | level(-1) >> 63 | level(1) << 63);
    } else {
      return open & (widened(level(0) | upright(0)) | (level(-1) | upright(-1)) >> 63 |
                     (level(1) | upright(1)) << 63);
    }
  }

  Word* closed;
  Word* reached;
  GridRow* rows;
  std::ptrdiff_t stride;  ///< In words.
  ChunkSet all_chunks;
  int width;
  int height;

 private:
  /// Whole chunks, with at least one word to spare between rows.
  static std::ptrdiff_t stride_for(const Rect& canvas) {
    return ((canvas.right + word_pixels - 1) / word_pixels / chunk_words + 1) * chunk_words;
  }

  static std::ptrdiff_t plane_words(const Rect& canvas) {
    return (canvas.bottom + 4) * stride_for(canvas) + 2 * chunk_words;
  }
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
