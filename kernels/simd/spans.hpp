#pragma once

#include "kernels/simd/vector.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// How far `address` lies past a vector boundary, in whole pixels' bytes.
template <PixelType Pixel>
std::ptrdiff_t misalignment(const std::uint8_t* address) {
  return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(address) &
                                     (vector_bytes - sizeof(Pixel)));
}

/// Fills from `size` up to twice as many bytes, or else fewer, with two stores that may overlap.
template <std::ptrdiff_t size>
void fill_short_span(std::uint8_t* first, std::ptrdiff_t bytes, Ints pattern) {
  if (bytes >= size) {
    std::memcpy(first, &pattern, size);
    std::memcpy(first + bytes - size, &pattern, size);
  } else if constexpr (size > 1) {
    fill_short_span<size / 2>(first, bytes, pattern);
  }
}

/// Fills `bytes` bytes, at least one pixel's: aligned stores in the middle, and overlapping ones at
/// the ends.
template <PixelType Pixel>
void fill_span(std::uint8_t* first, std::ptrdiff_t bytes, Ints pattern) {
  prefetch_for_store(first);
  prefetch_for_store(first + bytes - 1);
  if (bytes < vector_bytes) {
    if constexpr (has_masked_stores) {
      return store_first_bytes<vector_bytes>(first, static_cast<int>(bytes), pattern);
    }
    return fill_short_span<vector_bytes / 2>(first, bytes, pattern);
  }
  store_vector(first, pattern);
  const std::ptrdiff_t last = bytes - vector_bytes;
  for (auto at = vector_bytes - misalignment<Pixel>(first); at < last; at += vector_bytes) {
    prefetch_for_store(first + at);
    store_vector(first + at, pattern);
  }
  store_vector(first + last, pattern);
}

/// Fills left <= x < right of row y, which lies inside the clip; the columns need not.
template <PixelType Pixel>
void fill_columns(const Surface<Pixel>& surface, int y, int left, int right, Ints pattern) {
  left = std::max(left, surface.clip.left);
  right = std::min(right, surface.clip.right);
  if (left < right) {
    fill_span<Pixel>(surface.at(left, y), surface.offset(right - left, 0), pattern);
  }
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
