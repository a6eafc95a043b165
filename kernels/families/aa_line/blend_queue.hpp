#pragma once

#include <array>
#include <cstddef>

#include "kernels/families/aa_line/aa_line.hpp"
#include "kernels/simd/blending.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// One pixel in each lane.
struct WeightedPixels {
  Ints offsets;  ///< In bytes, from the clip's first row.
  Ints weights;
};

/// Pairs of pixels waiting to be blended, in drawing order. Blending them one pair after another
/// is right however lines cross, and in one long loop the reads of many pairs miss the cache
/// together. A pair may name one pixel twice, with one weight; it is then blended once.
template <PixelType Pixel>
class BlendQueue {
 public:
  /// How many pairs may be staged before a commit.
  static constexpr int block = 16;

  explicit BlendQueue(const Surface<Pixel>& surface) : base_(first_row_of(surface)) {}

  /// Writes a vector of pairs, `place` pairs past the end of the queue.
  void stage(int place, const WeightedPixels& first, const WeightedPixels& second, Ints colors) {
    const auto put = [at = size_ + place](Column& column, Ints values) {
      store_vector(column.data() + at, values);
    };
    put(offsets_[0], first.offsets);
    put(offsets_[1], second.offsets);
    if constexpr (pixel_size<Pixel> == 1) {
      // All of blend() but the one multiplication and addition that need the old value.
      const auto times_257 = [](Ints values) { return (values << 8) + values; };
      put(terms_[0], times_257(full_weight - first.weights));
      put(terms_[1], times_257(dot_halves(first.weights, colors) + 128));
      put(terms_[2], times_257(full_weight - second.weights));
      put(terms_[3], times_257(dot_halves(second.weights, colors) + 128));
    } else {
      put(terms_[0], colors);
      put(terms_[1], pair_weights(first.weights, second.weights));
    }
  }

  /// Queues the first `count` of the staged pairs.
  void commit(int count) {
    size_ += count;
    if (size_ >= capacity) flush();
  }

  /// Must be called before anything else draws, and at the end.
  void flush() {
    blend_all();
    size_ = 0;
  }

 private:
  static constexpr int capacity = 512;
  using Column = std::array<std::int32_t, capacity + block>;

  [[gnu::noinline]] void blend_all() const {
    std::uint8_t* const base = base_;
    const auto size = static_cast<std::size_t>(size_);
    std::size_t i = 0;
    if constexpr (pixel_size<Pixel> != 1) {
      // Wide pixels take too many instructions for the core to look this far ahead by itself.
      constexpr std::size_t lead = 48;
#pragma GCC unroll 4
      for (; i + lead < size; ++i) {
        prefetch_for_store(base + offsets_[0][i + lead]);
        blend_queued(base, i);
      }
    }
#pragma GCC unroll 4
    for (; i < size; ++i) blend_queued(base, i);
  }

  [[gnu::always_inline]] void blend_queued(std::uint8_t* base, std::size_t i) const {
    std::uint8_t* const first = base + offsets_[0][i];
    std::uint8_t* const second = base + offsets_[1][i];
    if constexpr (pixel_size<Pixel> == 1) {
      const int first_sum = *first * terms_[0][i] + terms_[1][i];
      const int second_sum = *second * terms_[2][i] + terms_[3][i];
      *first = static_cast<Gray8>(first_sum >> 16);
      *second = static_cast<Gray8>(second_sum >> 16);
    } else {
      blend_pair(first, second, terms_[0][i], terms_[1][i]);
    }
  }

  std::uint8_t* base_;
  std::ptrdiff_t size_ = 0;
  std::array<Column, 2> offsets_;
  std::array<Column, pixel_size<Pixel> == 1 ? 4 : 2> terms_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
