#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "kernels/core/integers.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/families/thick_line/thick_line.hpp"

namespace rasterbench::kernels {

/// The pixels between two parallel lines: low <= a·x + b·y <= high.
struct Strip {
  std::int64_t a;
  std::int64_t b;
  std::int64_t low;
  std::int64_t high;

  /// The same pixels, written with an `a` that is not negative.
  [[nodiscard]] Strip rightward() const {
    const std::int64_t sign = a >> 63;
    const auto flipped = [sign](std::int64_t value) { return (value ^ sign) - sign; };
    const std::int64_t swap = (low ^ high) & sign;
    return {flipped(a), flipped(b), flipped(low ^ swap), flipped(high ^ swap)};
  }
  [[nodiscard]] Strip transposed() const { return Strip{b, a, low, high}.rightward(); }

  /// `box`, less the rows on which the strip misses it. Neither a nor b is 0.
  [[nodiscard]] Rect rows_met(Rect box) const {
    const Strip rows = transposed();
    const auto [least, most] = std::minmax({rows.b * box.left, rows.b * (box.right - 1)});
    const auto inside = [&box](std::int64_t y) {
      return static_cast<int>(std::clamp<std::int64_t>(y, box.top, box.bottom));
    };
    return {box.left, inside(-floor_divide(most - rows.low, rows.a).quotient), box.right,
            inside(floor_divide(rows.high - least, rows.a).quotient + 1)};
  }
};

/// A thick line as the pixels of a box that lie in two strips.
struct Stroke {
  Strip sides;
  Strip ends;
  Rect box;     ///< Inside the clip, and empty if the line is out of sight.
  bool slants;  ///< If not, the line is all of the box.

  /// With x and y exchanged.
  [[nodiscard]] Stroke transposed() const {
    return {
        sides.transposed(), ends.transposed(), {box.top, box.left, box.bottom, box.right}, slants};
  }

  /// Drops the rows on which nothing is in view, so that they cost nothing.
  void trim_rows(const Rect& clip) {
    if (box.left == clip.left || box.right == clip.right) box = ends.rows_met(sides.rows_met(box));
  }
};

inline Stroke visible_stroke(const ThickLine& line, const Rect& clip) {
  // With the ends in order of x, the normal (-dy, dx) points down.
  const bool reversed = line.to.x < line.from.x;
  const Point from = reversed ? line.to : line.from;
  const Point to = reversed ? line.from : line.to;
  const std::int64_t dx = std::int64_t{to.x} - from.x;
  const std::int64_t dy = std::int64_t{to.y} - from.y;
  Rect box = bounding_box(Line{from, to});
  if (dx == 0 || dy == 0) {
    int& near_side = dy == 0 ? box.top : box.left;
    near_side -= line.width / 2;
    (dy == 0 ? box.bottom : box.right) = near_side + line.width;
    return {{}, {}, box.intersection(clip), false};
  }

  // The width times the length, as the whole part of a root.
  const auto length_squared =
      static_cast<std::uint64_t>(dx * dx) + static_cast<std::uint64_t>(dy * dy);
  const double length = std::sqrt(static_cast<double>(length_squared));
  const Int128 square = Int128{std::int64_t{line.width} * line.width} * length_squared;
  auto root = static_cast<std::int64_t>(line.width * length);
  while (Int128{root} * root > square) --root;
  while (Int128{root + 1} * (root + 1) <= square) ++root;
  const std::int64_t below_root = Int128{root} * root == square ? root - 1 : root;

  const double reach = line.width / (2 * length);
  const auto overhang = [reach](std::int64_t extent) {
    return static_cast<int>(reach * static_cast<double>(extent) + 1e-6);
  };
  const int beside = overhang(std::abs(dy));
  const int above = overhang(dx);
  box = {box.left - beside, box.top - above, box.right + beside, box.bottom + above};
  const std::int64_t center = dx * from.y - dy * from.x;
  return {.sides = Strip{-dy, dx, center - root / 2, center + below_root / 2}.rightward(),
          .ends = {dx, dy, dx * from.x + dy * from.y, dx * to.x + dy * to.y},
          .box = box.intersection(clip),
          .slants = true};
}

/// Where one of a strip's borders meets row after row, exactly.
struct Border {
  std::int64_t x;      ///< The first pixel with a·x + b·y >= the bound.
  std::int64_t error;  ///< By how much it is greater: from 0 to a, exclusive.

  Border(const Strip& strip, std::int64_t bound, int y) {
    const Division crossing = floor_divide(strip.b * y - bound, strip.a);
    x = -crossing.quotient;
    error = crossing.remainder;
  }
};

/// The pixels left() <= x < right() of a strip, row after row. Its `a` is positive.
class StripRows {
 public:
  StripRows(const Strip& strip, int y)
      : left_(strip, strip.low, y),
        right_(strip, strip.high + 1, y),
        slope_(floor_divide(strip.b, strip.a)),
        a_(strip.a) {}

  [[nodiscard]] std::int64_t left() const { return left_.x; }
  [[nodiscard]] std::int64_t right() const { return right_.x; }

  void step_down() {
    step(left_);
    step(right_);
  }

 private:
  void step(Border& border) const {
    border.error += slope_.remainder;
    const std::int64_t carries = (a_ - 1 - border.error) >> 63;
    border.x += carries - slope_.quotient;
    border.error -= a_ & carries;
  }

  Border left_;
  Border right_;
  Division slope_;
  std::int64_t a_;
};

template <PixelType Pixel>
void fill_box(Surface<Pixel> surface, const Rect& box, Pixel value) {
  for (int y = box.top; y < box.bottom; ++y) surface.fill(y, box.left, box.right, value);
}

}  // namespace rasterbench::kernels
