#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace rasterbench::kernels {

inline constexpr int tabled_radii = 128;

/// A circle's top, the part with one pixel in each column, ends within this many of the centre.
constexpr int reach_of_top(int radius) { return (radius * 181 + 128) >> 8; }

/// This many pieces hold it, wherever it lies.
constexpr int pieces_of_top(int radius) { return (2 * reach_of_top(radius) + 15) >> 3; }

/// The top of every circle below `tabled_radii`, cut into pieces for the planes of
/// simd/masks/planes.hpp. It is cut in eight ways, since its left end may lie anywhere in a strip.
/// The other three sides are its images.
struct CirclePieces {
  static constexpr std::size_t all = [] {
    std::size_t count = 0;
    for (int radius = 0; radius < tabled_radii; ++radius)
      count += 8 * static_cast<std::size_t>(pieces_of_top(radius));
    return count;
  }();

  /// The pieces of radius r, whose left end is step s of a strip, begin at
  /// `first[r] + s · pieces_of_top(r)`.
  std::array<std::uint16_t, tabled_radii> first;
  std::array<std::uint64_t, all> bits;
  /// How far above the centre each piece's first byte lies.
  std::array<std::uint8_t, all> heights;
};

/// Worked out at the first call.
const CirclePieces& circle_pieces();

}  // namespace rasterbench::kernels
