// The passes over a whole batch that come before drawing.

#include "kernels/core/screen.hpp"
#include "kernels/simd/arithmetic.hpp"
#include "kernels/tiles/fetching.hpp"
#include "kernels/tiles/row_range.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

struct RowLanes {
  Ints first;
  Ints last;
};

Ints packed(const RowLanes& rows) {
  return xsimd::select(rows.first > rows.last, Ints(no_rows), (rows.first << 16) | rows.last);
}

RowLanes rows_of(const std::byte* records, std::ptrdiff_t stride, RowMembers members) {
  const auto members_from = [=](std::size_t first) {
    return load_members(records + first * sizeof(std::int32_t), stride);
  };
  const auto [x, y, third, fourth] = members_from(0);
  if (members == RowMembers::center_and_third) return {y - third, y + third};
  if (members == RowMembers::center_and_fourth) return {y - fourth, y + fourth};
  const RowLanes ends = {xsimd::min(y, fourth), xsimd::max(y, fourth)};
  if (members == RowMembers::two_ends) return ends;
  if (members == RowMembers::ends_and_width) {
    const Ints reach = members_from(1)[3] >> 1;
    return {ends.first - reach, ends.last + reach};
  }
  const auto [y2, x3, y3, last_index] = members_from(5);
  const Ints last_y = xsimd::select(last_index == 3, y3, y2);
  return {xsimd::min(ends.first, xsimd::min(y2, last_y)),
          xsimd::max(ends.last, xsimd::max(y2, last_y))};
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] bool screen_words<RASTERBENCH_ISA::this_isa>(
    std::span<const std::byte> records, std::span<const std::uint32_t> lowest,
    std::span<const std::uint32_t> too_high) {
  namespace isa = RASTERBENCH_ISA;
  isa::Ints strays(0);
  for (const std::byte* next = records.data(); next != records.data() + records.size();) {
    for (std::size_t word = 0; word < lowest.size();
         word += isa::lanes, next += isa::vector_bytes) {
      strays |= (isa::load_vector(next) - isa::load_vector(&lowest[word])) &
                isa::load_vector(&too_high[word]);
    }
  }
  return !isa::any(strays != 0);
}

template <>
[[gnu::flatten]] void read_row_ranges<RASTERBENCH_ISA::this_isa>(const void* records,
                                                                 std::ptrdiff_t stride, int count,
                                                                 RowMembers members,
                                                                 int canvas_height,
                                                                 RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  for (int i = 0; i < count; i += isa::lanes) {
    const isa::RowLanes rows =
        isa::rows_of(static_cast<const std::byte*>(records) + i * stride, stride, members);
    const isa::Ints first = xsimd::max(rows.first, isa::Ints(0));
    const isa::Ints last = xsimd::min(rows.last, isa::Ints(canvas_height - 1));
    isa::store_vector(ranges + i, isa::packed({first, last}));
  }
}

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
    fetch_for_reading(upcoming + first);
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
