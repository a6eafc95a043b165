#pragma once

#include "kernels/families/conic/contour.hpp"
#include "kernels/simd/stretches.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// An outline has one pixel in each column of its flat top and bottom, and one in each row of its
/// steep sides. These are the last of each, counted from the centre.
struct PartEnds {
  Ints column;
  Ints row;
};

/// The slope is 1 at (a², b²)/√(a² + b²). Both parts run to the nearest pixel, and leave no gap.
inline PartEnds ends_of_parts(const ConicLanes& conics) {
  const Floats a_squared = to_floats(conics.a * conics.a);
  const Floats b_squared = to_floats(conics.b * conics.b);
  const Floats hypotenuse = xsimd::sqrt(a_squared + b_squared + 1e-6F);
  return {truncate(a_squared / hypotenuse + 0.51F), truncate(b_squared / hypotenuse + 0.51F)};
}

/// The last column of the flat part whose pixel lies at least `distance` rows from the centre, or
/// -1. The distance is from 0 to b + 1.
template <VectorContour Contour>
Ints last_column_beyond(const Contour& widths, const ConicLanes& conics, const PartEnds& ends,
                        Ints distance) {
  const Ints column = xsimd::min(widths(distance + distance - 1) >> 1, ends.column);
  return xsimd::select(distance > conics.b, Ints(-1),
                       xsimd::select(distance == 0, ends.column, column));
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
