#pragma once

#include <algorithm>
#include <array>

#include "kernels/simd/arithmetic.hpp"
#include "kernels/simd/spans.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// `rows` spans for each lane, filled lane by lane. All get the same sequence of stores, chosen by
/// the widest, so that no branch depends on a single span's width.
template <PixelType P, std::size_t rows>
class SpanStores {
 public:
  using Pixel = P;

  /// The columns left <= x < right, which may lie anywhere, of row y of the clip.
  struct Spans {
    Ints y;
    Ints left;
    Ints right;
  };

  int count = 0;  ///< Of lanes in use.

  /// Takes `spans_at` 0 to rows - 1 for the first `used` lanes.
  void set(const Surface<Pixel>& surface, int used, Ints patterns,
           std::invocable<int> auto spans_at) {
    const Rect& clip = surface.clip;
    Ints widest(0);
    Ints rightmost_start(0);
#pragma GCC unroll 8
    for (std::size_t row = 0; row < rows; ++row) {
      const Spans spans = spans_at(static_cast<int>(row));
      const Ints left = clamp(spans.left, Ints(clip.left), Ints(clip.right));
      const Ints bytes = (clamp(spans.right, left, Ints(clip.right)) - left) * pixel_size<Pixel>;
      starts_[row].set((spans.y - clip.top) * static_cast<std::int32_t>(surface.stride) +
                       left * pixel_size<Pixel>);
      bytes_[row].set(bytes);
      widest = xsimd::max(widest, bytes);
      rightmost_start = xsimd::max(rightmost_start, left);
    }
    const Bools present = lane_indices() < used;
    widest_ = xsimd::select(present, widest, Ints(0));
    overhangs_ = !has_masked_stores &&
                 any(present & (rightmost_start > clip.right - vector_bytes / pixel_size<Pixel>));
    patterns_.set(patterns);
    count = used;
  }

  void store(Surface<Pixel> surface) const {
    std::uint8_t* const base = first_row_of(surface);
    const auto fit = [this](int bytes) { return !any(widest_ > bytes); };
    constexpr int size = vector_bytes;
    if (overhangs_ || !fit(widest_narrow)) return fill_each<fill_wide>(base);
    if constexpr (2 * size < widest_narrow) {
      if (!fit(3 * size)) return fill_each<fill_narrow<size, 4>>(base);
      if (!fit(2 * size)) return fill_each<fill_narrow<size, 3>>(base);
    }
    if (!fit(size)) return fill_each<fill_narrow<size, 2>>(base);
    if constexpr (has_masked_stores) {
      if (fit(size / 2)) return fill_each<fill_narrow<size / 2, 1>>(base);
    }
    fill_each<fill_narrow<size, 1>>(base);
  }

 private:
  /// Past two cache lines, aligned stores save more than their loop's branch costs.
  static constexpr int widest_narrow = std::min(4 * vector_bytes, 128);

  /// Up to `stores` times `size` bytes. The stores overlap where there are fewer.
  template <int size, int stores>
  static void fill_narrow(std::uint8_t* first, int bytes, Ints pattern) {
    const int each = stores == 1 ? bytes : std::min(bytes, size);
    const int last = bytes - each;
    prefetch_for_store(first);
    prefetch_for_store(first + last + size - 1);
    store_first_bytes<size>(first, each, pattern);
    // Without masked stores, a short span's further stores go to waste: masking them would read
    // back bytes that were just stored, and stall.
    Ints waste;
    std::uint8_t* const rest =
        has_masked_stores || each == size ? first : reinterpret_cast<std::uint8_t*>(&waste);
    for (int i = 1; i < stores; ++i) {
      const int offset = i + 1 < stores ? std::min(i * size, last) : last;
      if constexpr (has_masked_stores) {
        store_first_bytes<size>(first + offset, each, pattern);
      } else {
        store_vector(rest + offset, pattern);
      }
    }
  }

  static void fill_wide(std::uint8_t* first, int bytes, Ints pattern) {
    if (bytes > 0) fill_span<Pixel>(first, bytes, pattern);
  }

  template <auto fill_one>
  void fill_each(std::uint8_t* base) const {
    const int end = count;
#pragma GCC unroll 1
    for (int lane = 0; lane < end; ++lane) {
      const Ints pattern(patterns_[lane]);
#pragma GCC unroll 8
      for (std::size_t row = 0; row < rows; ++row) {
        fill_one(base + starts_[row][lane], bytes_[row][lane], pattern);
      }
    }
  }

  bool overhangs_ = false;  ///< A vector at some span's start would reach past the clip.
  Ints widest_ = Ints(0);
  Lanes patterns_;
  std::array<Lanes, rows> starts_;
  std::array<Lanes, rows> bytes_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
