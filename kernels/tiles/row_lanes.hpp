#pragma once

#include <concepts>

#include "kernels/simd/records.hpp"
#include "kernels/tiles/row_range.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// The first and the last row of a primitive in each lane.
struct RowLanes {
  Ints first;
  Ints last;
};

inline RowLanes rows_between(Ints y0, Ints y1) { return {xsimd::min(y0, y1), xsimd::max(y0, y1)}; }

/// As RowRanges, for rows of the canvas.
inline Ints packed(const RowLanes& rows) {
  return xsimd::select(rows.first > rows.last, Ints(no_rows), (rows.first << 16) | rows.last);
}

/// find_rows(), for a family that gives the rows of its bounding_box() in lanes.
template <class P>
void find_rows_by(std::span<const P> batch, int canvas_height, RowRange* ranges,
                  std::invocable<Records<P>> auto rows_of) {
  for_each_vector(batch, [&](Records<P> records) {
    const RowLanes rows = rows_of(records);
    const Ints range =
        packed({xsimd::max(rows.first, Ints(0)), xsimd::min(rows.last, Ints(canvas_height - 1))});
    store_vector(ranges, xsimd::select(lane_indices() < records.count, range, Ints(no_rows)));
    ranges += lanes;
  });
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
