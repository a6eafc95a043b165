// Lines in the block layout (blocks/grid.hpp). A line is set up and clipped as line/lanes.hpp says,
// and then cut at the edges of blocks:
//
//     |  first piece  | second piece  |  first piece  | second piece  |
//     |. . . . . # # #|# # # # # # # #|# # # # # # . .|. . . . . . . .|
//     '------- one lane --------------'------- the next lane ---------'
//
// Pieces must list steps downward or leftward, whichever way the line runs. So the major coordinate
// here is y for a steep line and ~x for a shallow one, whose sign then tells the two apart. The
// fixed-point position is a linear function of that coordinate, so running it backward, or past the
// line's ends, moves no pixel.

#include "kernels/families/line/lanes.hpp"
#include "kernels/simd/blocks/pieces.hpp"
#include "kernels/simd/pieces.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// How far below its first position a piece's lowest lies: 0 or negative.
Ints descent(Ints increment) {
  const Ints each = xsimd::min(increment, Ints(0));
  return (each << 3) - each;
}

/// A line in each lane.
class BlockLines {
 public:
  BlockLines(const LineLanes& lines, Ints patterns, const Rect& band) : patterns_(patterns) {
    const auto by_axis = [&](Ints steep, Ints shallow) {
      return xsimd::select(lines.steep, steep, shallow);
    };
    const Ints y = lines.y - band.top;
    const Ints major = by_axis(y, ~lines.x);
    const Ints backs = by_axis(lines.sign_y, ~lines.sign_x);
    const Ints falls = by_axis(lines.sign_x, lines.sign_y);
    first_ = major - ((lines.pixels - 1) & backs);
    last_ = first_ + lines.pixels - 1;
    increment_ = with_sign(lines.increment, backs ^ falls);
    // -floor(p) is floor(~p + 1 pixel), so a falling line starts from the fraction's complement.
    const Ints fraction = (lines.fraction ^ falls) & fraction_mask;
    lowest_ = advance(fraction + descent(increment_), increment_, (first_ & ~7) - major);
    lowest_.pixel += by_axis(lines.x, y);
    pairs_ = xsimd::select(lines.pixels > 0, ((last_ - (first_ & ~7)) >> 4) + 1, Ints(0));
  }

  [[nodiscard]] Ints pairs() const { return pairs_; }

  [[nodiscard]] PiecePairs trace(const Pieces& pairs, Interleaver& interleave) const {
    const Ints skipped = pairs.index << 4;
    const Ints first = pairs.of_owner(first_);
    const Ints start = interleave((first & ~7) + skipped);
    const Ints increment = interleave(pairs.of_owner(increment_));
    const StepRange range(first - start, pairs.of_owner(last_) - start);

    const auto piece = [&](int from, Ints lowest, Ints fraction) -> BlockPieces {
      std::array<Ints, block_side> positions;
      positions[0] = fraction - descent(increment);
#pragma GCC unroll 8
      for (std::size_t step = 1; step < block_side; ++step) {
        positions[step] = positions[step - 1] + increment;
        if (step % 2 == 1) positions[step] = interleave(positions[step]);
      }
      const StepBytes tops = step_bytes<3>(positions);
      const auto minors = [&](Ints top) {
        return ((top >> (fraction_bits - 24)) & 0x07070707) + spread(lowest & 7);
      };
      return {.minors = range.hide_others({minors(tops.front), minors(tops.back)}, from),
              .major = ((start + from) ^ (start >> 31)) >> 3,
              .first = lowest >> 3,
              .second = (lowest >> 3) + 1};
    };
    const auto [moves, fraction] = advance(pairs.of_owner(lowest_.fraction), increment, skipped);
    const Ints lowest = interleave(pairs.of_owner(lowest_.pixel) + interleave(moves));
    const Ints later = fraction + (increment << 3);
    return {.pieces = {piece(0, lowest, fraction),
                       piece(block_side, lowest + (later >> fraction_bits), later & fraction_mask)},
            .pattern = pairs.of_owner(patterns_),
            .steep = start >= 0};
  }

 private:
  Ints first_;  ///< The major coordinates of the visible ends.
  Ints last_;
  Ints increment_;
  Position lowest_;  ///< The lowest minor position of the first piece.
  Ints pairs_;
  Ints patterns_;
};

std::size_t draw_lines(const BlockGrid grid, std::span<const Line> batch) {
  PieceWriter writer(grid);
  const std::size_t drawn = for_each_vector_while(batch, [&](Records<Line> records) {
    const auto [x0, y0, x1, y1] = records.members();
    LineLanes visible = whole_lines(x0, y0, x1, y1);
    if (any(visible.too_long)) return false;
    if (any(leaves(grid.band, x0, y0, x1, y1))) crop(visible, grid.band);
    const BlockLines lines(visible, spread(encode_lanes<Gray8>(records.colors())), grid.band);
    deal_pieces(lines.pairs(), records.count, [&](const Pieces& pairs) {
      writer.write([&](Interleaver& interleave) { return lines.trace(pairs, interleave); });
    });
    return true;
  });
  writer.flush();
  return drawn;
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] std::size_t draw_in_blocks(const BlockGrid& grid, std::span<const Line> batch) {
  return RASTERBENCH_ISA::draw_lines(grid, batch);
}

}  // namespace rasterbench::kernels
