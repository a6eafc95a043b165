#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "kernels/families/bezier/bezier.hpp"
#include "kernels/families/line/bresenham_branchless.hpp"

namespace rasterbench::kernels {

/// A place in subpixels, of which pixel centres are the whole multiples.
struct Vertex {
  std::int64_t x;
  std::int64_t y;

  [[nodiscard]] Point nearest_pixel() const {
    return {static_cast<int>((x + subpixels / 2) >> subpixel_bits),
            static_cast<int>((y + subpixels / 2) >> subpixel_bits)};
  }
};

/// The nearest pixel of each column that a chord crosses, or of each row if it is steep. This is a
/// line whose n and d are in subpixels, and whose first error holds the start's fraction.
inline LineWalk chord_walk(Vertex from, Vertex to) {
  const std::int64_t dx = to.x - from.x;
  const std::int64_t dy = to.y - from.y;
  const bool steep = std::abs(dy) > std::abs(dx);
  // Masks, because a branch on the octant is often mispredicted.
  const auto major = [mask = -static_cast<std::int64_t>(steep)](std::int64_t x, std::int64_t y) {
    return x ^ ((x ^ y) & mask);
  };
  const std::int64_t extent = std::abs(major(dx, dy));
  const std::int64_t n = std::max<std::int64_t>(extent, 1);
  const std::int64_t d = std::abs(major(dy, dx));
  const std::int64_t forward = (major(dx, dy) >> 63) | 1;
  const std::int64_t falls = major(dy, dx) >> 63;

  const std::int64_t lead = (-forward * major(from.x, from.y)) & (subpixels - 1);
  const std::int64_t beside = major(from.y, from.x) + subpixels / 2;
  const std::int64_t fraction = ((beside ^ falls) & (subpixels - 1)) - falls;
  const std::int64_t error = (fraction * n + falls + lead * d) >> subpixel_bits;
  const std::int64_t carry = (n - 1 - error) >> 63;
  const std::int64_t u = (major(from.x, from.y) + forward * lead) >> subpixel_bits;
  const std::int64_t v = (beside >> subpixel_bits) + (carry & (falls | 1));
  return {.n = n,
          .d = d,
          .error = 2 * (error - (carry & n)),
          .pixels = (extent - lead + subpixels) >> subpixel_bits,
          .first = {static_cast<int>(major(u, v)), static_cast<int>(major(v, u))},
          .last = {},
          .sign_x = static_cast<int>(dx >> 63) | 1,
          .sign_y = static_cast<int>(dy >> 63) | 1,
          .steep = steep};
}

/// The steps of a chord's walk whose pixels lie inside `clip`.
LineWalk crop_chord(const LineWalk& whole, const Rect& clip);

inline bool is_short(const LineWalk& chord) { return chord.n < short_chord * subpixels; }

/// Draws a chord with the line family's stepper, and the pixel at its start where that is needed:
/// at a sharp turn, and within the pixel's diamond, which a change of major axis could pass over.
/// A turn can be sharp if the chord is under 6 pixels long. The diamond is |dx| + |dy| <= 1/2.
template <PixelType Pixel>
LineWalk draw_chord(const Surface<Pixel>& surface, Vertex from, Vertex to, Pixel value) {
  const LineWalk whole = chord_walk(from, to);
  const Point start = from.nearest_pixel();
  const Point end = to.nearest_pixel();
  const bool starts_inside = surface.clip.contains(start.x, start.y);
  const std::int64_t off_center = std::abs(from.x - std::int64_t{start.x} * subpixels) +
                                  std::abs(from.y - std::int64_t{start.y} * subpixels);
  if (starts_inside && (is_short(whole) || off_center <= subpixels / 2)) {
    surface.set(start.x, start.y, value);
  }
  const LineWalk walk = starts_inside && surface.clip.contains(end.x, end.y)
                            ? whole
                            : crop_chord(whole, surface.clip);
  if (walk.pixels > 0) BranchlessBresenhamLine::walk(walk, SurfaceStepper(surface, walk, value));
  return whole;
}

}  // namespace rasterbench::kernels
