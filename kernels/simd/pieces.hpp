#pragma once

#include <algorithm>
#include <bit>
#include <concepts>

#include "kernels/simd/records.hpp"

// Primitives differ in size, so a loop over each one's pixels ends at a mispredicted branch. Here a
// vector of primitives is cut into pieces of one size instead, and the pieces are dealt out to the
// lanes in drawing order. A primitive's last piece repeats a store where it has too few.
//
//     primitive   A  B  C  D         first vector    owner  A  A  A  B      second  C  C  D  D
//     pieces      3  1  2  1                         index  0  1  2  0              0  1  0  0
//
// In scalar code that is `for (owner : primitives) for (index < pieces[owner])`.
namespace rasterbench::kernels::RASTERBENCH_ISA {

/// How many pieces of `size`, a power of two, hold `amount`. None for a negative amount.
template <int size>
Ints pieces_in(Ints amount) {
  return (xsimd::max(amount, Ints(0)) + (size - 1)) >> std::countr_zero(unsigned{size});
}

/// Consecutive pieces, one a lane.
struct Pieces {
  Ints owner;  ///< The lane of the piece's primitive.
  Ints index;  ///< Among that primitive's pieces.
  int count;   ///< The lanes from here on repeat the last piece.

  /// What each piece's primitive has in `values`.
  [[nodiscard]] Ints of_owner(Ints values) const { return permute(values, owner); }
};

/// Lane i's sum of lanes 0 to i.
inline Ints running_sum(Ints values) {
#pragma GCC unroll 4
  for (int distance = 1; distance < lanes; distance *= 2) {
    const Ints source = lane_indices() - distance;
    values += xsimd::select(source < 0, Ints(0), permute(values, source));
  }
  return values;
}

/// The pieces from `first` on, by a binary search in the running sum of the counts.
inline Pieces find_pieces(Ints ends, Ints counts, int first, int end) {
  const Ints piece = xsimd::min(lane_indices() + first, Ints(end - 1));
  Ints owner(0);
#pragma GCC unroll 4
  for (int step = lanes / 2; step > 0; step /= 2) {
    const Ints probes = permute(ends, lane_indices() + (step - 1));
    owner = xsimd::select(permute(probes, owner) > piece, owner, owner + step);
  }
  return {owner, piece - permute(ends - counts, owner), std::min(end - first, lanes)};
}

/// Draws the first `primitives` lanes in order: `counts` pieces for each, except that those in
/// `singled_out` go to `draw_single(lane)`.
void deal_pieces(Ints counts, int primitives, Bools singled_out,
                 std::invocable<const Pieces&> auto draw_pieces,
                 std::invocable<int> auto draw_single) {
  const Bools present = lane_indices() < primitives;
  counts = xsimd::select(present & !singled_out, counts, Ints(0));
  const Ints ends = running_sum(counts);
  const Lanes each_end(ends);
  int first = 0;
  for (auto singles = bits_of(present & singled_out);; singles &= singles - 1) {
    const int single = singles == 0 ? lanes - 1 : std::countr_zero(singles);
    const int end = each_end[single];
    // Each search runs while the pieces before it are drawn.
    for (Pieces next = find_pieces(ends, counts, first, end); first < end;) {
      const Pieces pieces = next;
      first += lanes;
      next = find_pieces(ends, counts, first, end);
      draw_pieces(pieces);
    }
    if (singles == 0) return;
    draw_single(single);
    first = end;
  }
}

/// The same, with none singled out.
void deal_pieces(Ints counts, int primitives, std::invocable<const Pieces&> auto draw_pieces) {
  deal_pieces(counts, primitives, Bools(false), draw_pieces, [](int /*lane*/) {});
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
