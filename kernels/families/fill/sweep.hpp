#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "kernels/families/fill/canvas_link.hpp"
#include "kernels/families/fill/stale_rows.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Advances a broad front: row after row, down and up, a vector of words at a time.
template <PixelType Pixel, Neighbors neighbors>
class Sweep {
 public:
  Sweep(const BitGrid& grid, CanvasLink<Pixel>& canvas, StaleRows& stale)
      : grid_(grid), canvas_(canvas), stale_(stale) {}

  /// Runs until no row is stale, or the front has become too thin to fill vectors.
  void run() {
    int step = 1;
    while (!stale_.empty()) {
      for (int y = stale_.pop(); stale_.has_work(y); y += step) {
        advance_row(y, step);
        stale_.list(y - step);
        stale_.list(y);
        if (is_thin()) return stale_.list(y + step);
        if (!stale_.has_work(y + step)) step = -step;
      }
    }
  }

 private:
  static constexpr int most_patience = 1024;
  static constexpr int least_bytes_a_pass = 2;

  static bool is_zero(Words words) { return nonzero_bytes(words) == 0; }
  static ChunkSet chunk_if(bool chosen, int chunk) {
    return static_cast<ChunkSet>(chosen) << chunk;
  }

  bool is_thin() {
    if (passes_ < patience_) return false;
    const bool thin = gained_bytes_ < least_bytes_a_pass * passes_;
    // Coming back means that the verdict was hasty, and changing over again and again is slow.
    if (thin) patience_ = std::min(2 * patience_, most_patience);
    passes_ = 0;
    gained_bytes_ = 0;
    return thin;
  }

  /// A pass takes a run no further than the end of its word. The next word usually gains it from
  /// another row or on the way back, so passes repeat only to break new ground.
  void advance_row(int y, int step) {
    GridRow& row = grid_.rows[y];
    for (ChunkSet chunks = row.stale; chunks != 0; chunks = row.stale & ~row.entered) {
      row.stale &= ~chunks;
      ++passes_;
      chunks = find_seeds(y, chunks);
      if (chunks == 0) return;
      canvas_.load_ahead(y, chunks, step);
      stale_.mark_around<neighbors>(y, spread_seeds(y, chunks));
    }
  }

  /// Apart from spread_seeds(), so that no chunk waits for its neighbour's stores. Returns the
  /// chunks that have seeds.
  ChunkSet find_seeds(int y, ChunkSet chunks) {
    ChunkSet seeded = 0;
    for_each_chunk(chunks, [&](int chunk) {
      Words any_seeds(0);
      for (int part = 0; part < chunk_words; part += Words::size) {
        const Words seeds = grid_.seeds_at<neighbors>(grid_.index_of(chunk, y) + part);
        seeds.store_aligned(seeds_.data() + chunk * chunk_words + part);
        any_seeds |= seeds;
      }
      seeded |= chunk_if(!is_zero(any_seeds), chunk);
    });
    return seeded;
  }

  /// Returns the chunks that gained pixels.
  ChunkSet spread_seeds(int y, ChunkSet chunks) {
    ChunkSet grown = 0;
    ChunkSet entered = 0;
    ChunkSet exhausted = 0;
    for_each_chunk(chunks, [&](int chunk) {
      int gained = 0;
      Words any_left(0);
      Words any_unentered(0);
      for (int part = 0; part < chunk_words; part += Words::size) {
        const std::ptrdiff_t index = grid_.index_of(chunk, y) + part;
        const Words open = ~Words::load_aligned(grid_.closed + index);
        const Words seeds = Words::load_aligned(seeds_.data() + chunk * chunk_words + part) & open;
        const Words gain = is_zero(seeds ^ open) ? seeds : seeded_runs(open, seeds);
        const Words reached = Words::load_aligned(grid_.reached + index) | gain;
        reached.store_aligned(grid_.reached + index);
        (~open | gain).store_aligned(grid_.closed + index);
        gained += std::popcount(nonzero_bytes(gain));
        any_left |= open ^ gain;
        any_unentered |= xsimd::select(reached == Words(0), open, Words(0));
      }
      gained_bytes_ += gained;
      grown |= chunk_if(gained != 0, chunk);
      entered |= chunk_if(is_zero(any_unentered), chunk);
      exhausted |= chunk_if(is_zero(any_left), chunk);
    });
    grid_.rows[y].entered |= entered;
    // Their pixels are most likely still in the cache.
    if (exhausted != 0) canvas_.paint(y, exhausted);
    return grown;
  }

  alignas(64) std::array<Word, max_canvas_side / word_pixels> seeds_;
  BitGrid grid_;
  CanvasLink<Pixel>& canvas_;
  StaleRows& stale_;
  int patience_ = 64;  ///< How many passes are judged together.
  int passes_ = 0;
  int gained_bytes_ = 0;  ///< Stretches of eight pixels in which the passes gained any.
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
