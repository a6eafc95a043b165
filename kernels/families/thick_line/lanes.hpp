#pragma once

#include "kernels/families/thick_line/thick_line.hpp"
#include "kernels/simd/records.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// A strip in each lane. On row y of its line's box it holds the columns from
/// floor((left + y·step)·scale) up to floor((right + y·step)·scale), counted from the box's left.
struct StripLanes {
  FloatLanes left;
  FloatLanes right;
  FloatLanes step;
  FloatLanes scale;
};

/// The pixels with low <= a·x + b·y <= high, where a is not negative.
///
/// Each dividend ends in one half, so its quotient is at least 1/2a from a whole number, which is
/// more than the rounding error while the dividend is below 2^22. Where a is 0, the huge scale
/// makes a row full or empty.
inline StripLanes strip_lanes(Ints a, Ints b, Ints low, Ints high) {
  return {.left = FloatLanes(to_floats(low + a) - 0.5F),
          .right = FloatLanes(to_floats(high + a) + 0.5F),
          .step = FloatLanes(to_floats(-b)),
          .scale = FloatLanes(1.0F / xsimd::max(to_floats(a), Floats(0x1p-20F)))};
}

/// visible_stroke(), in lanes.
struct StrokeLanes {
  StripLanes sides;
  StripLanes ends;
  Lanes left;  ///< The box, inside the clip.
  Lanes top;
  Lanes columns;
  Lanes rows;  ///< 0 for a line that is out of sight, and -1 for one too large for a lane.
  Lanes colors;
};

/// The whole part of a root, and the largest whole number below the root.
struct Roots {
  Ints whole;
  Ints below;
};

/// Of `square`, which may have wrapped round, given an estimate that is off by less than one.
inline Roots exact_roots(Ints square, Floats estimate) {
  const auto excess = [square](Ints root) { return square - root * root; };
  const Ints guess = truncate(estimate);
  const Ints whole = guess + 1 + (excess(guess) >> 31) + (excess(guess + 1) >> 31);
  return {whole, xsimd::select(excess(whole) == 0, whole - 1, whole)};
}

template <PixelType Pixel>
StrokeLanes visible_strokes(Records<ThickLine> records, const Rect& clip) {
  const auto [from_x, from_y, to_x, to_y] = records.members();
  const auto last_members = records.members(offsetof(ThickLine, to));
  const Ints width = last_members[2];

  // With the ends in this order, the normal (-dy, dx) points down, or else right.
  const Bools reversed = (to_x < from_x) | ((to_x == from_x) & (to_y > from_y));
  const Ints x0 = xsimd::min(from_x, to_x);
  const Ints x1 = xsimd::max(from_x, to_x);
  const Ints y0 = xsimd::select(reversed, to_y, from_y);
  const Ints dy = xsimd::select(reversed, from_y, to_y) - y0;
  const Ints run = x1 - x0;
  const Ints rise = xsimd::abs(dy);
  const Ints dx = xsimd::select((run | rise) == 0, Ints(1), run);
  const Ints length_squared = dx * dx + dy * dy;
  const Floats length = xsimd::sqrt(to_floats(length_squared));

  const Floats reach = to_floats(width) / (length + length);
  const Ints beside = truncate(reach * to_floats(rise) + 0.01F);
  const Ints above = truncate(reach * to_floats(dx) + 0.01F);
  const Ints left = xsimd::max(x0 - beside, Ints(clip.left));
  const Ints top = xsimd::max(xsimd::min(from_y, to_y) - above, Ints(clip.top));
  const Ints columns = xsimd::min(x1 + beside + 1, Ints(clip.right)) - left;
  const Ints rows = xsimd::min(xsimd::max(from_y, to_y) + above + 1, Ints(clip.bottom)) - top;

  const Ints extent = xsimd::max(dx, rise);
  const Bools too_large = (((run | rise | width) >> 13) != 0) | (extent * width >= 1 << 20) |
                          (extent * (xsimd::max(columns, rows) + 2) >= 1 << 22);

  const Roots roots = exact_roots(length_squared * width * width, length * to_floats(width));
  const Ints center = dx * (y0 - top) - dy * (x0 - left);
  const Ints low = center - (roots.whole >> 1);
  const Ints high = center + (roots.below >> 1);
  const Bools falls = dy > 0;
  const Ints start = dx * (x0 - left) + dy * (y0 - top);
  return {.sides = strip_lanes(rise, xsimd::select(falls, -dx, dx),
                               xsimd::select(falls, -high, low), xsimd::select(falls, -low, high)),
          .ends = strip_lanes(dx, dy, start, start + run * run + dy * dy),
          .left = Lanes(left),
          .top = Lanes(top),
          .columns = Lanes(columns),
          .rows = Lanes(xsimd::select(too_large, Ints(-1),
                                      xsimd::select(xsimd::min(columns, rows) > 0, rows, Ints(0)))),
          .colors = Lanes(repeated_lanes<Pixel>(last_members[3]))};
}

/// The columns left <= x < right, from 0 to the box's width. Empty where right <= left.
struct RowSpans {
  Ints left;
  Ints right;
};

/// One line, with a row in each lane.
class RowSolver {
 public:
  RowSolver(const StrokeLanes& strokes, int line)
      : sides_(strokes.sides, line),
        ends_(strokes.ends, line),
        columns_(to_floats(Ints(strokes.columns[line]))) {}

  /// `rows` count from the top of the box.
  [[nodiscard]] RowSpans spans(Ints rows) const {
    const Floats y = to_floats(rows);
    const auto inside = [this](Floats x) {
      return truncate(xsimd::min(xsimd::max(x, Floats(0.0F)), columns_));
    };
    return {inside(xsimd::max(sides_.column(sides_.left, y), ends_.column(ends_.left, y))),
            inside(xsimd::min(sides_.column(sides_.right, y), ends_.column(ends_.right, y)))};
  }

 private:
  struct OneStrip {
    Floats left;
    Floats right;
    Floats step;
    Floats scale;

    OneStrip(const StripLanes& strips, int line)
        : left(strips.left[line]),
          right(strips.right[line]),
          step(strips.step[line]),
          scale(strips.scale[line]) {}

    [[nodiscard]] Floats column(Floats border, Floats y) const {
      return (y * step + border) * scale;
    }
  };

  OneStrip sides_;
  OneStrip ends_;
  Floats columns_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
