#pragma once

#include <array>

#include "kernels/core/integers.hpp"
#include "kernels/core/memory.hpp"
#include "kernels/simd/mask_queue.hpp"
#include "kernels/simd/records.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// What a grid's 32-bit cell holds.
enum class Cell : std::uint8_t {
  parities,  ///< Even-odd: a bit for each of 32 pixels, flipped by a crossing.
  windings,  ///< Non-zero: a byte for the change in winding at each of four pixels, 8 columns
             ///< apart.
  winding,   ///< The same for one pixel, where a byte could wrap round to zero.
};

/// A polygon with this many points winds round a pixel 255 times at most.
inline constexpr std::size_t most_points_for_bytes = 511;

/// Collects a polygon's crossings over a box, unsorted, and sums them along each row into masks.
/// The cells of `lanes` rows are adjacent, so that a vector sums as many rows at once.
template <Cell kind>
class CrossingGrid {
 public:
  /// The most rows that a box of this width should have, for the cells to stay in the cache.
  static int most_rows(int width) {
    constexpr int most_cells = 1 << 16;
    return std::max(1, most_cells / lanes / (words_in(width) * cells_a_word)) * lanes;
  }

  explicit CrossingGrid(const Rect& box)
      : box_(box),
        cells_a_row_(words_in(box.width()) * cells_a_word),
        cells_(static_cast<std::int32_t*>(
            zeroed_scratch(sizeof(std::int32_t) *
                           static_cast<std::size_t>(cells_a_row_ * (box.height() + lanes))))) {}

  void add(Ints y, Ints x, Ints direction, Bools chosen) {
    const Ints row = y - box_.top;
    const Ints column = xsimd::max(x - box_.left, Ints(0));
    const Compactor compactor(chosen & (column < box_.width()));
    Ints cell = column;
    Ints change = direction;
    if constexpr (kind == Cell::parities) {
      cell = column >> 5;
      // Flipping all the bits from the crossing on saves a prefix sum within the word.
      change = bits_from(column & 31);
    } else if constexpr (kind == Cell::windings) {
      cell = (column >> 5 << 3) | (column & 7);
    }
    Ints index = (row & -lanes) * cells_a_row_ + cell * lanes + (row & (lanes - 1));
    if constexpr (kind == Cell::windings) index = (index << 2) | ((column >> 3) & 3);
    const int size = size_;
    compactor.store_chosen(indices_.data() + size, index);
    compactor.store_chosen(changes_.data() + size, change);
    size_ = size + compactor.count();
    if (size_ >= capacity) apply_changes();
  }

  /// Queues the pixels that are inside, and leaves the cells zero.
  template <PixelType Pixel>
  void resolve(MaskQueue<Pixel>& queue, Ints pattern) {
    apply_changes();
    std::int32_t* cell = cells_;
    const auto take_cell = [&cell] {
      const Ints change = load_vector(cell);
      store_vector(cell, Ints(0));
      cell += lanes;
      return change;
    };
    for (int top = box_.top; top < box_.bottom; top += lanes) {
      const Ints row_offsets = queue.row_offsets(lane_indices() + top);
      Ints sum(0);
      for (int x = box_.left; x < box_.right; x += mask_columns) {
        Ints masks = next_masks(sum, take_cell);
        if (box_.right - x < mask_columns) masks &= ~(-1 << (box_.right - x));
        if (any(masks != 0)) queue.push(row_offsets, x, masks, pattern);
      }
    }
  }

 private:
  static constexpr int cells_a_word =
      kind == Cell::parities ? 1 : mask_columns / (kind == Cell::windings ? 4 : 1);
  static constexpr int capacity = 512;

  static int words_in(int width) { return divide_up(width, mask_columns); }

  /// The next 32 columns. `sum` is the winding so far, or under even-odd all ones when it is odd.
  static Ints next_masks(Ints& sum, auto take_cell) {
    Ints masks(0);
    if constexpr (kind == Cell::parities) {
      masks = take_cell() ^ sum;
      sum = masks >> 31;
    } else if constexpr (kind == Cell::windings) {
      masks = next_masks_from_bytes(sum, take_cell);
    } else {
#pragma GCC unroll 32
      for (int bit = 0; bit < mask_columns; ++bit) {
        sum += take_cell();
        masks |= xsimd::select(sum == 0, Ints(0), Ints(static_cast<std::int32_t>(1U << bit)));
      }
    }
    return masks;
  }

  /// Each byte sums its eight columns from zero, and is then compared with minus the winding before
  /// them. `sum` has the winding in every byte.
  static Ints next_masks_from_bytes(Ints& sum, auto take_cell) {
    using Bytes = std::uint8_t __attribute__((vector_size(vector_bytes)));
    const auto bytes = [](Ints words) { return std::bit_cast<Bytes>(words); };
    std::array<Ints, 8> partial;
    Ints total(0);
#pragma GCC unroll 8
    for (Ints& each : partial)
      each = total = std::bit_cast<Ints>(bytes(total) + bytes(take_cell()));
    const Bytes before = bytes(sum) + bytes(total << 8) + bytes(total << 16) + bytes(total << 24);
    Ints masks(0);
#pragma GCC unroll 8
    for (std::size_t bit = 0; bit < partial.size(); ++bit) {
      masks |= std::bit_cast<Ints>(bytes(partial[bit]) != -before) & (0x01010101 << bit);
    }
    sum = product(shift_right(std::bit_cast<Ints>(before + bytes(total)), 24), Ints(0x01010101));
    return masks;
  }

  [[gnu::noinline]] void apply_changes() {
    std::int32_t* const cells = cells_;
    const auto size = static_cast<std::size_t>(size_);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) {
      if constexpr (kind == Cell::parities) {
        cells[indices_[i]] ^= changes_[i];
      } else if constexpr (kind == Cell::windings) {
        reinterpret_cast<std::uint8_t*>(cells)[indices_[i]] +=
            static_cast<std::uint8_t>(changes_[i]);
      } else {
        cells[indices_[i]] += changes_[i];
      }
    }
    size_ = 0;
  }

  Rect box_;
  int cells_a_row_;
  std::int32_t* cells_;
  int size_ = 0;
  std::array<std::int32_t, capacity + lanes> indices_;
  std::array<std::int32_t, capacity + lanes> changes_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
