// How a band finds its primitives among the row ranges.

#include "kernels/tiles/prefetch.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {

template <>
[[gnu::flatten]] RowRange enclosing_range<RASTERBENCH_ISA::this_isa>(
    std::span<const RowRange> ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::Ints first(first_row(no_rows));
  isa::Ints last(0);
  for (std::size_t i = 0; i < ranges.size(); i += isa::lanes) {
    const isa::Ints range = isa::load_vector(ranges.data() + i);
    first = xsimd::min(first, isa::shift_right(range, 16));
    last = xsimd::max(last, xsimd::select(range == no_rows, isa::Ints(0), range & 0xFFFF));
  }
  for (int distance = 1; distance < isa::lanes; distance *= 2) {
    first = xsimd::min(first, isa::permute(first, isa::lane_indices() + distance));
    last = xsimd::max(last, isa::permute(last, isa::lane_indices() + distance));
  }
  return isa::Lanes(isa::packed({first, last}))[0];
}

template <>
[[gnu::flatten]] int select_in_band<RASTERBENCH_ISA::this_isa>(std::span<const RowRange> ranges,
                                                               const Rect& band, int first_index,
                                                               std::int32_t* indices,
                                                               const RowRange* upcoming) {
  namespace isa = RASTERBENCH_ISA;
  const auto size = static_cast<int>(ranges.size());
  const isa::Ints above(band.top - 1);
  const isa::Ints bottom(band.bottom);
  int count = 0;
  for (int first = 0; first < size; first += isa::lanes) {
    prefetch_for_reading(upcoming + first);
    const isa::Ints range = isa::load_vector(ranges.data() + first);
    const isa::Ints index = isa::lane_indices() + (first_index + first);
    const isa::Compactor compactor(
        ((isa::shift_right(range, 16) - bottom) & (above - (range & 0xFFFF))) < 0);
    compactor.store_chosen(indices + count, index);
    count += compactor.count();
  }
  return count;
}

}  // namespace rasterbench::kernels
