#pragma once

#include "kernels/families/bezier/lanes.hpp"
#include "kernels/simd/pixel_stores.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// A chord's crossings and its joint, rounded up to an even number.
inline constexpr std::size_t most_pixels = longest_chord + 3;

template <PixelType Pixel>
using ChordStores = PixelStores<Pixel, most_pixels, 2>;

/// draw_chord()'s pixels in each lane, as byte offsets from the clip's first row.
struct Walks {
  Ints joint;  ///< The pixel at the start if that is drawn, and else `first`.
  Ints first;
  Ints major;
  Ints minor;
  Ints n;
  Ints d;
  Ints error;  ///< Less n, so that the minor axis moves when it is not negative.
  Ints crossings;
};

inline Ints nearest_pixels(Ints place) { return (place + subpixels / 2) >> subpixel_bits; }

inline BoxLanes boxes_of(const ChordLanes& chords) {
  return {.left = nearest_pixels(xsimd::min(chords.x0, chords.x1)),
          .top = nearest_pixels(xsimd::min(chords.y0, chords.y1)),
          .right = nearest_pixels(xsimd::max(chords.x0, chords.x1)),
          .bottom = nearest_pixels(xsimd::max(chords.y0, chords.y1))};
}

/// chord_walk(), in lanes.
template <PixelType Pixel>
Walks walks_of(const ChordLanes& chords, const Surface<Pixel>& surface) {
  constexpr int half = subpixels / 2;
  const Ints dx = chords.x1 - chords.x0;
  const Ints dy = chords.y1 - chords.y0;
  const Bools steep = xsimd::abs(dy) > xsimd::abs(dx);
  const Ints extent = xsimd::max(xsimd::abs(dx), xsimd::abs(dy));
  const Ints n = xsimd::max(extent, Ints(1));
  const Ints d = xsimd::min(xsimd::abs(dx), xsimd::abs(dy));
  const Ints backs = xsimd::select(steep, dy, dx) >> 31;
  const Ints falls = xsimd::select(steep, dx, dy) >> 31;
  const Ints stride(static_cast<std::int32_t>(surface.stride));
  const Ints major = with_sign(xsimd::select(steep, stride, Ints(pixel_size<Pixel>)), backs);
  const Ints minor = with_sign(xsimd::select(steep, Ints(pixel_size<Pixel>), stride), falls);

  // The start, from the centre of its nearest pixel.
  const Ints along = ((xsimd::select(steep, chords.y0, chords.x0) + half) & (subpixels - 1)) - half;
  const Ints beside = (xsimd::select(steep, chords.x0, chords.y0) + half) & (subpixels - 1);
  const Ints nearest = (nearest_pixels(chords.y0) - surface.clip.top) * stride +
                       nearest_pixels(chords.x0) * pixel_size<Pixel>;
  const Ints short_of_center = with_sign(along, ~backs);
  const Ints lead = short_of_center & (subpixels - 1);
  const Ints fraction = ((beside ^ falls) & (subpixels - 1)) - falls;
  const Ints error = ((dot_halves(fraction, n) + falls + dot_halves(lead, d)) >> subpixel_bits) - n;
  const Ints carry = ~(error >> 31);
  const Ints first = nearest + (major & (short_of_center >> 31)) + (minor & carry);
  const Bools joins =
      (extent < short_chord * subpixels) | (xsimd::abs(along) + xsimd::abs(beside - half) <= half);
  return {.joint = xsimd::select(joins, nearest, first),
          .first = first,
          .major = major,
          .minor = minor,
          .n = n,
          .d = d,
          .error = error - (n & carry),
          .crossings = (extent - lead + subpixels) >> subpixel_bits};
}

/// Bresenham's loop in the first `count` lanes, until the longest ends. A lane that has ended
/// repeats its joint.
template <PixelType Pixel>
void step_along(const Walks& walks, Ints values, int count, ChordStores<Pixel>& stores) {
  stores.values.set(values);
  stores.count = count;
  stores.offsets[0].set(walks.joint);
  const Ints crossings = xsimd::select(lane_indices() < count, walks.crossings, Ints(0));
  Ints offset = walks.first;
  Ints error = walks.error;
  std::size_t step = 1;
#pragma GCC unroll 18
  for (; step < most_pixels; ++step) {
    const Bools unfinished = crossings >= static_cast<int>(step);
    if (step % 2 == 0 && !any(unfinished)) break;
    stores.offsets[step].set(xsimd::select(unfinished, offset, walks.joint));
    error += walks.d;
    const Bools stays = error < 0;
    error = xsimd::select(stays, error, error - walks.n);
    offset += xsimd::select(stays, walks.major, walks.major + walks.minor);
  }
  stores.pixels = step;
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
