#pragma once

#include <array>
#include <cstdint>

namespace rasterbench::kernels {

/// A small conic's pixels, worked out at compile time. Row `axes` is the centre's.
struct Stamp {
  /// There is one for every pair of semi-axes below this.
  static constexpr int axes = 16;
  static constexpr int rows = 2 * axes;
  static constexpr int most_pairs = 48;

  static constexpr std::uint64_t step_aside = 1;
  static constexpr std::uint64_t step_inwards = 2;

  /// For each row. Bit i is the pixel i to the right of the bounding box's left edge.
  using Masks = std::array<std::uint32_t, rows>;

  /// The outline, top down: the pixels at ±x in row y from the centre, as y · 2^16 + x. The
  /// members after it leave room to read `most_pairs` from any pair on.
  std::array<std::int32_t, most_pairs> pairs;
  std::array<std::uint8_t, rows + 1> pairs_above;
  Masks outline;
  Masks interior;
  /// A quadrant of the outline, from the centre column to the centre row, as steps of two bits,
  /// lowest first. None is zero.
  std::uint64_t path;
};

using Stamps = std::array<Stamp, std::size_t{Stamp::axes} * Stamp::axes>;

/// Semi-axes a and b have index a · Stamp::axes + b.
extern const Stamps stamps;

/// An outline for the block layout: seven empty rows, then its own from the top, then more empty
/// ones. So the rows of 4×4 blocks can be read at once, wherever in a block the top lies.
struct BlockStamp {
  /// An outline with smaller semi-axes is at most 25 pixels across, and so lies in 4×4 blocks.
  static constexpr int axes = 13;
  static constexpr int words = 7 + 32;
};

/// Semi-axes a and b begin at (a · BlockStamp::axes + b) · BlockStamp::words.
using BlockStamps =
    std::array<std::uint32_t, std::size_t{BlockStamp::axes} * BlockStamp::axes * BlockStamp::words>;
extern const BlockStamps block_stamps;

/// An outline of the same sizes for the shallow plane of simd/masks/planes.hpp: four strips of 32
/// rows, from the bounding box's top left. Semi-axes a and b have index a · BlockStamp::axes + b.
using PlaneStamp = std::array<std::array<std::uint8_t, 32>, 4>;
using PlaneStamps = std::array<PlaneStamp, std::size_t{BlockStamp::axes} * BlockStamp::axes>;
extern const PlaneStamps plane_stamps;

}  // namespace rasterbench::kernels
