#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "kernels/core/inlining.hpp"
#include "kernels/core/rect.hpp"
#include "rasterbench/canvas.hpp"
#include "rasterbench/color.hpp"

namespace rasterbench::kernels {

using Gray8 = std::uint8_t;
using Rgba32 = std::uint32_t;

template <class T>
concept PixelType = std::same_as<T, Gray8> || std::same_as<T, Rgba32>;

template <PixelType Pixel>
inline constexpr int pixel_size = sizeof(Pixel);

template <PixelType Pixel>
constexpr Pixel encode(Color color) {
  if constexpr (std::same_as<Pixel, Gray8>) {
    return gray_level(color);
  } else {
    return std::bit_cast<Rgba32>(color);
  }
}

// A canvas may have any alignment, so pixels are copied; each copy compiles to one move.
template <PixelType Pixel>
RASTERBENCH_INLINE_AT_O0 inline void store_pixel(std::uint8_t* address, Pixel value) {
  std::memcpy(address, &value, sizeof value);
}

template <PixelType Pixel>
Pixel load_pixel(const std::uint8_t* address) {
  Pixel value;
  std::memcpy(&value, address, sizeof value);
  return value;
}

/// A canvas whose format is known at compile time, and the part of it that may be drawn on.
/// Pass it by value: a byte store may alias anything that the compiler cannot see is local.
template <PixelType P>
struct Surface {
  using Pixel = P;

  std::uint8_t* origin;   ///< Pixel (0, 0).
  std::ptrdiff_t stride;  ///< In bytes.
  Rect clip;

  [[nodiscard]] RASTERBENCH_INLINE_AT_O0 std::ptrdiff_t offset(int x, int y) const {
    return y * stride + std::ptrdiff_t{x} * pixel_size<Pixel>;
  }
  [[nodiscard]] RASTERBENCH_INLINE_AT_O0 std::uint8_t* at(int x, int y) const {
    return origin + offset(x, y);
  }
  [[nodiscard]] Pixel get(int x, int y) const { return load_pixel<Pixel>(at(x, y)); }
  RASTERBENCH_INLINE_AT_O0 void set(int x, int y, Pixel value) const {
    store_pixel(at(x, y), value);
  }

  /// Sets left <= x < right, which must lie inside the clip.
  void fill(int y, int left, int right, Pixel value) const {
    std::uint8_t* const first = at(left, y);
    const std::ptrdiff_t count = right - left;
    if constexpr (std::same_as<Pixel, Gray8>) {
      std::memset(first, value, static_cast<std::size_t>(count));
    } else {
      for (std::ptrdiff_t i = 0; i < count; ++i) store_pixel(first + i * pixel_size<Pixel>, value);
    }
  }

  void fill_clipped(int y, int left, int right, Pixel value) const {
    left = std::max(left, clip.left);
    right = std::min(right, clip.right);
    if (left < right && clip.top <= y && y < clip.bottom) fill(y, left, right, value);
  }
};

/// Calls `draw` with the Surface of the canvas's pixel format.
template <std::invocable<Surface<Gray8>> Draw>
void with_surface(const CanvasView& canvas, const Rect& clip, Draw&& draw) {
  if (canvas.format() == PixelFormat::gray8) {
    draw(Surface<Gray8>{canvas.row(0), canvas.stride(), clip});
  } else {
    draw(Surface<Rgba32>{canvas.row(0), canvas.stride(), clip});
  }
}

}  // namespace rasterbench::kernels
