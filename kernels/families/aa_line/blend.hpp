#pragma once

#include <cstdint>

#include "kernels/core/surface.hpp"
#include "kernels/families/aa_line/aa_line.hpp"

namespace rasterbench::kernels {

// For every sum that a blend can reach, (sum + 127) / 255 equals (sum + 128) · 257 / 65536.

constexpr Gray8 blend(Gray8 old, Gray8 color, std::uint32_t weight) {
  return static_cast<Gray8>((color * weight + old * (full_weight - weight) + 128) * 257 >> 16);
}

/// Blends the four channels at once, each in 16 bits of one word.
constexpr Rgba32 blend(Rgba32 old, Rgba32 color, std::uint32_t weight) {
  constexpr std::uint64_t ones = 0x0001'0001'0001'0001;
  constexpr std::uint64_t low_bytes = 0xFF * ones;
  const auto spread = [](std::uint64_t pixel) { return (pixel | pixel << 24) & low_bytes; };
  const std::uint64_t sums =
      spread(color) * weight + spread(old) * (full_weight - weight) + 128 * ones;
  const std::uint64_t channels = (sums + (sums >> 8 & low_bytes)) >> 8 & low_bytes;
  return static_cast<Rgba32>(channels | channels >> 24);
}

}  // namespace rasterbench::kernels
