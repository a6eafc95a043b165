#pragma once

#include <algorithm>
#include <array>
#include <cstring>

#include "kernels/families/fill/bit_grid.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Which pixels a fill may take: those that are `key`, or all but those.
struct Opening {
  Ints key;
  Word key_is_open;  ///< All bits or none.
};

/// Carries chunks from the canvas into a BitGrid when the fill first touches them, and paints them
/// when it is done with them. A pixel is thus judged once, before any paint, as the rule demands.
template <PixelType Pixel>
class CanvasLink {
 public:
  CanvasLink(Surface<Pixel> surface, const BitGrid& grid, Opening opening, Ints paint)
      : opening_(opening), paint_(paint), surface_(surface), grid_(grid), top_(grid.height) {}

  /// Loads those of `chunks` that are not loaded yet, and prefetches them `step` rows further on.
  void load(int y, ChunkSet chunks, int step = 0) {
    chunks &= ~grid_.rows[y].loaded;
    if (chunks != 0) load_new(y, chunks, step);
  }

  /// Also loads the next row of a sweep, since a vector cannot be read at once from words that were
  /// stored singly.
  void load_ahead(int y, ChunkSet chunks, int step) {
    load(y, chunks, step);
    load(row_nearest(y + step), chunks, step);
  }

  [[gnu::noinline, gnu::flatten]] void paint(int y, ChunkSet chunks) const {
    const Ints pattern = paint_;
    std::uint8_t* const row = surface_.at(0, y);
    for_each_word(
        y, chunks, grid_.reached,
        [=](Word reached, int x) { store_pixels<Pixel>(row + x * size, reached, pattern); },
        [&](Word reached, int count) { paint_row_end(row, count, reached); });
    grid_.rows[y].painted |= chunks;
  }

  /// Paints what is left, and returns the grid to zeros.
  void finish() const {
    const BitGrid grid = grid_;
    // The rows next to the loaded ones may have been listed.
    for (int y = std::max(top_ - 1, 0); y < std::min(bottom_ + 1, grid.height); ++y) {
      const GridRow row = grid.rows[y];
      if (row.loaded != row.painted) paint(y, row.loaded & ~row.painted);
      for_each_chunk(row.loaded, [&](int chunk) {
        std::memset(grid.closed + grid.index_of(chunk, y), 0, chunk_words * sizeof(Word));
        std::memset(grid.reached + grid.index_of(chunk, y), 0, chunk_words * sizeof(Word));
      });
      grid.rows[y] = {};
    }
  }

 private:
  static constexpr std::ptrdiff_t size = pixel_size<Pixel>;
  using WordOfPixels = std::array<std::uint8_t, word_pixels * size>;

  [[nodiscard]] int row_nearest(int y) const { return std::clamp(y, 0, grid_.height - 1); }

  /// Calls `whole(word, x)` for the words of 64 pixels, and `rest(word, count)` for the others,
  /// where `count` pixels are on the canvas, at the end of the row, or none.
  void for_each_word(int y, ChunkSet chunks, Word* plane, auto whole, auto rest) const {
    const int width = grid_.width;
    Word* const row = plane + grid_.index_of(0, y);
    for_each_chunk(chunks, [=](int chunk) {
      Word* const words = row + chunk * chunk_words;
      const int left = chunk * chunk_pixels;
      const int whole_words = std::min((width - left) / word_pixels, chunk_words);
      int i = 0;
      if (whole_words == chunk_words) {
#pragma GCC unroll 8
        for (; i < chunk_words; ++i) whole(words[i], left + i * word_pixels);
        return;
      }
      for (; i < whole_words; ++i) whole(words[i], left + i * word_pixels);
      for (; i < chunk_words; ++i) rest(words[i], i == whole_words ? width % word_pixels : 0);
    });
  }

  [[gnu::noinline, gnu::flatten]] void load_new(int y, ChunkSet chunks, int step) {
    const std::uint8_t* const ahead = surface_.at(0, row_nearest(y + step));
    const Opening opening = opening_;
    const std::uint8_t* const row = surface_.at(0, y);
    for_each_word(
        y, chunks, grid_.closed,
        [=](Word& closed, int x) {
          for (int line = 0; line < size; ++line) {
            __builtin_prefetch(ahead + x * size + line * 64);
          }
          closed = equal_pixels<Pixel>(row + x * size, opening.key) ^ opening.key_is_open;
        },
        [&](Word& closed, int count) {
          closed = all_bits << count | (keys_at_row_end(row, count) ^ opening.key_is_open);
        });
    grid_.rows[y].loaded |= chunks;
    top_ = std::min(top_, y);
    bottom_ = std::max(bottom_, y + 1);
  }

  // No access may pass the row's end, so its last pixels are handled in a word that ends there, or
  // in a copy if the row is shorter than that.

  [[nodiscard]] Word keys_at_row_end(const std::uint8_t* row, int count) const {
    if (count == 0) return 0;
    if (const int first = grid_.width - word_pixels; first > 0) {
      return equal_pixels<Pixel>(row + first * size, opening_.key) >> (word_pixels - count);
    }
    WordOfPixels copy{};
    std::memcpy(copy.data(), row, static_cast<std::size_t>(count * size));
    return equal_pixels<Pixel>(copy.data(), opening_.key);
  }

  void paint_row_end(std::uint8_t* row, int count, Word reached) const {
    if (reached == 0) return;
    if (const int first = grid_.width - word_pixels; first > 0) {
      return store_pixels<Pixel>(row + first * size, reached << (word_pixels - count), paint_);
    }
    WordOfPixels copy{};
    std::memcpy(copy.data(), row, static_cast<std::size_t>(count * size));
    store_pixels<Pixel>(copy.data(), reached, paint_);
    std::memcpy(row, copy.data(), static_cast<std::size_t>(count * size));
  }

  Opening opening_;
  Ints paint_;
  Surface<Pixel> surface_;
  BitGrid grid_;
  int top_;  ///< The loaded rows lie in top_ <= y < bottom_.
  int bottom_ = 0;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
