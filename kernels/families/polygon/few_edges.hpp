#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "kernels/families/polygon/crossings.hpp"
#include "kernels/simd/mask_queue.hpp"

// A narrow polygon with few edges needs no grid: the windings of a vector of its rows fit in
// registers, and each edge changes all of them at once.
namespace rasterbench::kernels::RASTERBENCH_ISA {

/// The windings of 32 pixels in each lane, modulo 2^bits, with a vector for each binary digit.
template <std::size_t bits>
class Windings {
 public:
  /// Counts the `pixels` up by one, or down if `down` is all ones.
  void count(Ints pixels, Ints down) {
    Ints carries = pixels;
#pragma GCC unroll 4
    for (Ints& digit : digits_) {
      digit ^= carries;
      carries &= ~(digit ^ down);
    }
  }

  [[nodiscard]] Ints nonzero() const {
    Ints pixels(0);
#pragma GCC unroll 4
    for (const Ints digit : digits_) pixels |= digit;
    return pixels;
  }

 private:
  std::array<Ints, bits> digits_{};
};

/// The edges of such a polygon, each from its upper end.
class FewEdges {
 public:
  static constexpr std::size_t most = 15;
  /// That many edges wind round a pixel seven times at most.
  static constexpr std::size_t winding_bits = 3;

  /// `box` is the polygon's. A word is left over for aligning its left side, and narrower vectors
  /// lack a shift by lane.
  static bool suit(const Polygon& polygon, const Rect& box) {
    return lanes >= 8 && polygon.points.size() <= most &&
           box.right - (most_words - 1) * mask_columns <= box.left &&
           box.bottom - short_edge_extent < box.top;
  }

  FewEdges(const Polygon& polygon, int left) : left_(left) {
    std::size_t count = 0;
    for_each_edge(polygon, [&](Point from, Point to) {
      const bool rises = to.y < from.y;
      tops_[count] = std::min(from.y, to.y);
      bottoms_[count] = std::max(from.y, to.y);
      starts_[count] = static_cast<float>((rises ? to.x : from.x) - left);
      slopes_[count] = static_cast<float>(to.x - from.x) / static_cast<float>(to.y - from.y);
      rising_[count++] = rises ? -1 : 0;
    });
  }

  /// Queues the pixels of `visible` whose winding is not a multiple of 2^bits.
  template <std::size_t bits, int words = 1, PixelType Pixel>
  void fill(MaskQueue<Pixel>& queue, const Rect& visible, Ints pattern) const {
    if constexpr (words < most_words) {
      if (visible.width() > words * mask_columns)
        return fill<bits, words + 1>(queue, visible, pattern);
    }
    const Ints last_word = ~bits_from(Ints(visible.width() - (words - 1) * mask_columns));
    for (int top = visible.top; top < visible.bottom; top += lanes) {
      const Ints rows = lane_indices() + top;
      const auto windings = windings_from<bits, words>(visible.left, top);
      const Ints row_offsets = queue.row_offsets(rows);
      const Ints shown = (rows - visible.bottom) >> 31;
#pragma GCC unroll 8
      for (int word = 0; word < words; ++word) {
        Ints masks = windings[static_cast<std::size_t>(word)].nonzero() & shown;
        if (word == words - 1) masks &= last_word;
        queue.push(row_offsets, visible.left + word * mask_columns, masks, pattern);
      }
    }
  }

 private:
  static constexpr int most_words = 8;

  /// Of `lanes` rows from `top`, in `words` times 32 columns from `origin`.
  template <std::size_t bits, std::size_t words>
  [[nodiscard]] std::array<Windings<bits>, words> windings_from(int origin, int top) const {
    std::array<Windings<bits>, words> windings;
    for (std::uint32_t edges = crossing(top); edges != 0; edges &= edges - 1) {
      const auto edge = static_cast<std::size_t>(std::countr_zero(edges));
      Ints columns = columns_of(edge, lane_indices() + top, origin);
#pragma GCC unroll 8
      for (Windings<bits>& word : windings) {
        word.count(bits_from(columns), Ints(rising_[edge]));
        columns = in_next_word(columns);
      }
    }
    return windings;
  }

  /// A bit for each edge that crosses some of the `lanes` rows from `top`.
  [[nodiscard]] std::uint32_t crossing(int top) const {
    std::uint32_t edges = 0;
    for (std::size_t first = 0; first < most; first += lanes) {
      edges |= bits_of(xsimd::max(load_vector(&tops_[first]), Ints(top)) <
                       xsimd::min(load_vector(&bottoms_[first]), Ints(top + lanes)))
               << first;
    }
    return edges;
  }

  /// Where an edge crosses each row, counted from `origin`. Far to the right if it does not.
  [[nodiscard]] Ints columns_of(std::size_t edge, Ints rows, int origin) const {
    const Ints below_top = rows - tops_[edge];
    const Ints columns =
        round_up_crossing(Floats(starts_[edge]), to_floats(below_top), Floats(slopes_[edge]));
    return xsimd::select((below_top >= 0) & (rows < bottoms_[edge]),
                         xsimd::max(columns + (left_ - origin), Ints(0)), Ints(0xFFFF));
  }

  /// Stops at zero, in one instruction.
  static Ints in_next_word(Ints columns) {
    using Halves = xsimd::batch<std::uint16_t, Arch>;
    return std::bit_cast<Ints>(xsimd::ssub(std::bit_cast<Halves>(columns), Halves(mask_columns)));
  }

  int left_;
  std::array<std::int32_t, most + 1> tops_{};
  std::array<std::int32_t, most + 1> bottoms_{};
  std::array<std::int32_t, most> rising_;  ///< All ones if the ring runs up it.
  std::array<float, most> starts_;         ///< Columns from `left_`.
  std::array<float, most> slopes_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
