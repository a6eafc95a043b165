#pragma once

#include <algorithm>

#include "kernels/families/fill/bit_grid.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Where a fill has work left: the stale chunks, and a stack that holds each row with any once.
class StaleRows {
 public:
  explicit StaleRows(const BitGrid& grid) : grid_(grid) {}

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] int peak() const { return peak_; }

  /// Whether row y, which may be off the canvas, has stale chunks.
  [[nodiscard]] bool has_work(int y) const { return on_canvas(y) && grid_.rows[y].stale != 0; }

  /// Marks the chunks in which a pixel may border on a newly reached one of `chunks` in row y.
  /// The caller must list() the three rows, or work on them at once.
  template <Neighbors neighbors>
  void mark_around(int y, ChunkSet chunks) const {
    const ChunkSet wide = widened(chunks) & grid_.all_chunks;
    mark(y, wide);
    for (const int next : {y - 1, y + 1}) {
      if (on_canvas(next)) mark(next, neighbors == Neighbors::eight ? wide : chunks);
    }
  }

  void mark(int y, ChunkSet chunks) const {
    grid_.rows[y].stale |= chunks & ~grid_.rows[y].painted;
  }

  void list(int y) {
    if (!has_work(y) || grid_.rows[y].listed) return;
    grid_.rows[y].listed = true;
    grid_.rows[y].next_listed = top_;
    top_ = y;
    peak_ = std::max(peak_, ++size_);
  }

  /// The row may have been dealt with since it was listed.
  int pop() {
    const int y = top_;
    grid_.rows[y].listed = false;
    top_ = grid_.rows[y].next_listed;
    --size_;
    return y;
  }

 private:
  [[nodiscard]] bool on_canvas(int y) const { return 0 <= y && y < grid_.height; }

  BitGrid grid_;
  int top_ = 0;
  int size_ = 0;
  int peak_ = 0;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
