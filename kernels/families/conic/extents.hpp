#pragma once

#include <algorithm>

#include "kernels/families/conic/conic.hpp"

namespace rasterbench::kernels {

struct Planes;

// The rule, row by row. Let g(y) = a·√(1 − y²/b²). Row y of the quadrant holds round(g(y)), and
// each column whose own height rounds to y: those in (g(y + ½), g(y − ½)]. Together they are one
// run. A `Contour` gives all that this needs: contour(u) = floor(2·g(u/2)), or 0 past the tip.
// `Number` is int, or a vector of them.

template <class Number, class Contour>
constexpr Number nearest_column(const Contour& contour, Number y) {
  return (contour(y + y) + 1) >> 1;
}

template <class Number, class Contour>
constexpr Number outermost_column(const Contour& contour, Number y, Number nearest) {
  using std::max;
  return max(nearest, contour(y + y - 1) >> 1);
}

/// The columns of a row of the quadrant, ends included.
struct QuadrantRun {
  int inner;
  int outer;
};

template <class Contour>
constexpr QuadrantRun quadrant_run(const Contour& contour, int last_row, int y) {
  const int nearest = nearest_column(contour, y);
  return {y == last_row ? 0 : std::min(nearest, (contour(y + y + 1) >> 1) + 1),
          outermost_column(contour, y, nearest)};
}

enum class Interior : std::uint8_t { empty, filled };

/// Draws any conic exactly with baseline code, at a cost that follows its visible rows: what vector
/// kernels do with one that is flat, or too large for a lane.
void draw_conic_by_rows(const CanvasView& canvas, const Rect& clip, const Conic& conic, Color color,
                        Interior interior);

/// The same for an outline, in the planes of simd/masks/planes.hpp.
void mark_conic_by_rows(const Planes& planes, const Conic& conic);

}  // namespace rasterbench::kernels
