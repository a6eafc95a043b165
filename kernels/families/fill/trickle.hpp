#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>

#include "kernels/families/fill/canvas_link.hpp"
#include "kernels/families/fill/stale_rows.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Advances thin fronts, such as a maze's, a word at a time. A step has no branch that follows the
/// walls, and first in, first out lets the steps of different fronts overlap in the processor.
template <PixelType Pixel, Neighbors neighbors>
class Trickle {
 public:
  static constexpr std::size_t entry_bytes = sizeof(std::ptrdiff_t) + sizeof(Word);

  Trickle(const BitGrid& grid, CanvasLink<Pixel>& canvas, StaleRows& stale)
      : grid_(grid), canvas_(canvas), stale_(stale) {}

  [[nodiscard]] std::size_t peak() const { return peak_; }

  /// Runs until no row is stale, or a front has become broad enough for a sweep.
  void run() {
    while (!stale_.empty() && size_ == 0) {
      while (!stale_.empty() && size_ < few_fronts) take_row(stale_.pop());
      for (bool thin = true; thin && size_ != 0;) thin = advance();
    }
    for (; size_ != 0; --size_) {
      const Point corner = grid_.corner_of(indices_[size_ - 1]);
      if (!grid_.contains(corner)) continue;
      stale_.mark(corner.y, ChunkSet{1} << corner.x / chunk_pixels);
      stale_.list(corner.y);
    }
  }

 private:
  static constexpr std::size_t few_fronts = 32;
  static constexpr std::size_t most_fronts = 128;
  /// How many words are read before any is written, so that none waits for another.
  static constexpr std::size_t group_size = 3;
  static constexpr std::size_t most_pushes_a_word = 8;
  static constexpr std::size_t capacity = 1024;
  static_assert(few_fronts + max_canvas_side / word_pixels < capacity);

  struct Step {
    std::ptrdiff_t index;
    Word touched;
    Word closed;
  };
  using Group = std::array<Step, group_size>;

  /// Writes the entry in any case, and keeps it if it has seeds.
  void push(std::size_t& tail, std::ptrdiff_t index, Word seeds) {
    indices_[tail] = index;
    seeds_[tail] = seeds;
    tail += seeds != 0 ? 1 : 0;
  }

  void take_row(int y) {
    for_each_chunk(grid_.rows[y].stale, [&](int chunk) {
      const std::ptrdiff_t first = grid_.index_of(chunk, y);
      std::array<Word, chunk_words> seeds{};
      for (int part = 0; part < chunk_words; part += Words::size) {
        grid_.seeds_at<neighbors>(first + part).store_unaligned(seeds.data() + part);
      }
      for (std::ptrdiff_t index = first; const Word bits : seeds) push(size_, index++, bits);
    });
    grid_.rows[y].stale = 0;
  }

  /// For a word that looks wholly open: it may be off the canvas, or not loaded yet.
  [[gnu::noinline, gnu::flatten]] Word load(std::ptrdiff_t index) {
    const Point corner = grid_.corner_of(index);
    if (!grid_.contains(corner)) return all_bits;
    canvas_.load(corner.y, ChunkSet{1} << corner.x / chunk_pixels);
    return grid_.closed[index];
  }

  void take_step(const BitGrid& grid, const Step& step, std::size_t& tail) {
    constexpr Word ends = Word{1} | Word{1} << 63;
    const auto offer = [&](std::ptrdiff_t offset, Word touched) {
      push(tail, step.index + offset, touched & ~grid.closed[step.index + offset]);
    };
    const Word open = ~step.closed;
    Word gain = seeded_runs<3>(open, step.touched & open);
    if ((gain >> 1 & open & ~gain) != 0) [[unlikely]] {
      gain = seeded_runs(open, gain);
    }
    grid.closed[step.index] |= gain;
    grid.reached[step.index] |= gain;
    const Word upright = neighbors == Neighbors::eight ? widened(gain) : gain;
    offer(-grid.stride, upright);
    offer(grid.stride, upright);
    if ((gain & ends) == 0) [[likely]]
      return;
    constexpr int reach = neighbors == Neighbors::eight ? 1 : 0;
    for (int dy = -reach; dy <= reach; ++dy) {
      offer(dy * grid.stride - 1, gain << 63);
      offer(dy * grid.stride + 1, gain >> 63);
    }
  }

  /// Works through the queue until it is empty or has crept to the end of its arrays, then moves it
  /// back to their start. Returns whether the fronts are still thin.
  [[gnu::noinline, gnu::flatten]] bool advance() {
    const BitGrid grid = grid_;
    std::size_t head = 0;
    std::size_t tail = size_;
    std::size_t peak = peak_;
    bool thin = true;
    while (thin && head != tail && tail < capacity - group_size * most_pushes_a_word) {
      const std::size_t size = tail - head;
      peak = std::max(peak, size);
      Group group;
#pragma GCC unroll 8
      for (std::size_t i = 0; i < group_size; ++i) {
        // Past the queue's end, the step is the first one again with no seeds.
        const Word is_real = i == 0 ? all_bits : Word{0} - static_cast<Word>(i < size);
        const std::size_t at = head + (i & is_real);
        Step& step = group[i] = {indices_[at], seeds_[at] & is_real, grid.closed[indices_[at]]};
        if (step.closed == 0) [[unlikely]] {
          step.closed = load(step.index);
          if (step.touched == all_bits) thin = false;
        }
      }
      head += std::min(size, group_size);
#pragma GCC unroll 8
      for (const Step& step : group) take_step(grid, step, tail);
    }
    size_ = tail - head;
    peak_ = std::max(peak, size_);
    std::memmove(indices_.data(), indices_.data() + head, size_ * sizeof(indices_[0]));
    std::memmove(seeds_.data(), seeds_.data() + head, size_ * sizeof(seeds_[0]));
    return thin && size_ <= most_fronts;
  }

  // The queue: words, and their pixels that border on reached ones.
  std::array<std::ptrdiff_t, capacity> indices_;
  std::array<Word, capacity> seeds_;
  std::size_t size_ = 0;
  std::size_t peak_ = 0;
  BitGrid grid_;
  CanvasLink<Pixel>& canvas_;
  StaleRows& stale_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
