#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/core/families.hpp"
#include "kernels/core/rect.hpp"
#include "rasterbench/isa.hpp"

namespace rasterbench::kernels {

/// The first and last row that a primitive may touch, in the high and low half of a word.
using RowRange = std::int32_t;

/// A range that no band overlaps.
inline constexpr RowRange no_rows = -1;

constexpr RowRange row_range(const Rect& box, int canvas_height) {
  const int first = std::max(box.top, 0);
  const int last = std::min(box.bottom, canvas_height) - 1;
  return first <= last ? first << 16 | last : no_rows;
}

constexpr int first_row(RowRange range) {
  return static_cast<int>(static_cast<std::uint32_t>(range) >> 16);
}
constexpr int last_row(RowRange range) { return range & 0xFFFF; }

/// The least range that holds both.
constexpr RowRange joined(RowRange a, RowRange b) {
  if (a == no_rows || b == no_rows) return a == no_rows ? b : a;
  return std::min(first_row(a), first_row(b)) << 16 | std::max(last_row(a), last_row(b));
}

/// How many places the functions below may read past `ranges`, and write past the indices that they
/// find. Unless the ranges' count is a multiple of this, `no_rows` must follow them.
inline constexpr int selection_slack = 16;

/// Writes the rows of each bounding_box() of a valid batch. It may write `no_rows` after them, up
/// to a multiple of `selection_slack`. A family's *.isa.cpp file specialises it.
template <Isa isa, FamilyMember P>
void find_rows(std::span<const P> batch, int canvas_height, RowRange* ranges);

/// The least range that holds all of `ranges`, or `no_rows`.
template <Isa isa>
RowRange enclosing_range(std::span<const RowRange> ranges);

/// Writes the indices of the ranges that overlap the band, in order and counting from
/// `first_index`, and returns their number. Meanwhile it prefetches as many ranges from `upcoming`.
template <Isa isa>
int select_in_band(std::span<const RowRange> ranges, const Rect& band, int first_index,
                   std::int32_t* indices, const RowRange* upcoming);

}  // namespace rasterbench::kernels
