#pragma once

#include <array>

#include "kernels/simd/arithmetic.hpp"
#include "kernels/simd/vector.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// The columns that one lane of masks describes; bit i is the pixel i to the right.
inline constexpr int mask_columns = 32;

/// The columns left <= i < right of a mask, for bounds from 0 to `mask_columns`.
inline Ints column_range(Ints left, Ints right) { return bits_from(left) & ~bits_from(right); }

/// Masked stores waiting their turn, in drawing order. A lane is a row. Queueing turns many short
/// loops of unpredictable length into one long one, and drops the masks that are empty.
template <PixelType Pixel>
class MaskQueue {
 public:
  explicit MaskQueue(const Surface<Pixel>& surface)
      : base_(first_row_of(surface)),
        stride_(static_cast<std::int32_t>(surface.stride)),
        clip_(surface.clip) {}

  /// Where the given rows begin, as push() wants it.
  [[nodiscard]] Ints row_offsets(Ints rows) const { return (rows - clip_.top) * stride_; }

  /// Queues `masks`, which start at column x and have no bit outside the clip or past `columns`.
  void push(Ints row_offsets, int x, Ints masks, Ints pattern, int columns = mask_columns) {
    if constexpr (window == mask_columns) {
      push_window(row_offsets, x, masks, pattern);
    } else {
      push_window(row_offsets, x, masks & 0xFFFF, pattern);
      if (columns > window) push_window(row_offsets, x + window, shift_right(masks, 16), pattern);
    }
    if (size_ >= capacity) flush();
  }

  /// Must be called before anything else draws, and at the end.
  void flush() {
    if (size_ > 0) store_all();
    size_ = 0;
  }

 private:
  static constexpr int window = mask_window<Pixel>;
  static constexpr int capacity = 512;

  void push_window(Ints row_offsets, int x, Ints masks, Ints pattern) {
    if constexpr (!has_masked_stores) {
      // Slide a window that would overhang the row back inside it.
      const int overhang = std::clamp(x + window - clip_.right, 0, x - clip_.left);
      x -= overhang;
      masks = masks << overhang % mask_columns;
    }
    const Compactor compactor(masks != 0);
    const int size = size_;
    compactor.store_chosen(offsets_.data() + size, row_offsets + x * pixel_size<Pixel>);
    compactor.store_chosen(masks_.data() + size, masks);
    store_vector(patterns_.data() + size, pattern);
    size_ = size + compactor.count();
  }

  [[gnu::noinline]] void store_all() const {
    std::uint8_t* const base = base_;
    const auto size = static_cast<std::size_t>(size_);
    if (!has_masked_stores && clip_.width() < window) return store_bit_by_bit();
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) {
      store_window<Pixel>(base + offsets_[i], static_cast<std::uint32_t>(masks_[i]),
                          Ints(patterns_[i]));
    }
  }

  void store_bit_by_bit() const {
    for (std::size_t i = 0; i < static_cast<std::size_t>(size_); ++i) {
      for (auto mask = static_cast<std::uint32_t>(masks_[i]); mask != 0; mask &= mask - 1) {
        store_pixel(base_ + offsets_[i] + std::countr_zero(mask) * pixel_size<Pixel>,
                    static_cast<Pixel>(patterns_[i]));
      }
    }
  }

  std::uint8_t* base_;
  std::int32_t stride_;
  Rect clip_;
  int size_ = 0;
  std::array<std::int32_t, capacity + 2 * lanes> offsets_;
  std::array<std::int32_t, capacity + 2 * lanes> masks_;
  std::array<std::int32_t, capacity + 2 * lanes> patterns_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
