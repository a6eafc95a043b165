// Circles and ellipses in the block layout (blocks/grid.hpp). A lane holds a piece and its mirror
// image, which cross the same rows or columns and so share their square roots:
//
//                 flat part, steps along x
//                   .  ########  .
//                 .                .
//     steep part, #                #    One lane has the two runs of # at the sides,
//     steps       #       +        #    and another those at the top and the bottom.
//     along y     #                #
//                 .                .
//                   .  ########  .
//
// A band shows one stretch of the steep parts, and up to two of the flat ones. Where it shows only
// the top or the bottom, the mirror image goes to the grid's spare row.

#include "kernels/families/conic/block_stamping.hpp"
#include "kernels/families/conic/outline_parts.hpp"
#include "kernels/simd/blocks/pieces.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// The blocks along the steep parts, the flat parts' left half and their right half.
using Parts = Stretches<1, 3>;
constexpr int steep_part = 0;
constexpr int left_part = 1;

/// The blocks that hold `first` to `last`, as far as those lie from 0 to `size` - 1.
Stretch blocks_between(Ints first, Ints last, int size) {
  first = xsimd::max(first, Ints(0));
  last = xsimd::min(last, Ints(size - 1));
  return {first >> 3, xsimd::select(first > last, Ints(-1), last >> 3)};
}

/// For conics whose y counts from the band's top.
template <VectorContour Contour>
Parts visible_blocks(const ConicLanes& conics, const PartEnds& ends, const Rect& band) {
  const Ints below = band.height() - 1 - conics.y;
  const Ints nearest_row = clamp(-xsimd::min(conics.y, below), Ints(0), conics.b + 1);
  const Ints furthest_row = xsimd::min(xsimd::max(conics.y, below), conics.b);
  const Contour widths(conics.a, conics.b);
  const Ints outer = last_column_beyond(widths, conics, ends, nearest_row);
  const Ints inner = last_column_beyond(widths, conics, ends, furthest_row + 1) + 1;
  const Bools halves_meet = inner == 0;
  return Parts([&](int part) {
    if (part == steep_part) {
      return blocks_between(conics.y - ends.row, conics.y + ends.row, band.height());
    }
    if (part == left_part) {
      return blocks_between(conics.x - outer, conics.x + xsimd::select(halves_meet, outer, -inner),
                            band.right);
    }
    return blocks_between(conics.x + inner, xsimd::select(halves_meet, Ints(-1), conics.x + outer),
                          band.right);
  });
}

/// An outline in each lane.
template <VectorContour Contour>
class BlockOutlines {
 public:
  BlockOutlines(const ConicLanes& conics, Ints patterns, const Rect& band)
      : conics_{conics.x, conics.y - band.top, conics.a, conics.b, patterns},
        ends_(ends_of_parts(conics)),
        parts_(visible_blocks<Contour>(conics_, ends_, band)) {}

  [[nodiscard]] Ints pairs() const { return parts_.pieces(); }

  [[nodiscard]] PiecePairs trace(const Pieces& pairs, Interleaver& interleave) const {
    constexpr bool is_round = std::same_as<Contour, CircleContour>;
    const Parts::Rest rest = parts_.find(pairs);
    const Bools steep = rest.part == steep_part;
    const auto by_axis = [&](Ints if_steep, Ints if_flat) {
      return xsimd::select(steep, if_steep, if_flat);
    };
    const Ints x = interleave(pairs.of_owner(conics_.x));
    const Ints y = pairs.of_owner(conics_.y);
    const Ints a = pairs.of_owner(conics_.a);
    const Ints b = is_round ? a : pairs.of_owner(conics_.b);
    const Ints last_row = pairs.of_owner(ends_.row);
    const Ints end = is_round ? last_row : by_axis(last_row, pairs.of_owner(ends_.column));

    // Steps are counted from the centre: downward, or else leftward.
    const Ints start = interleave(by_axis((rest.first << 3) - y, x - 7 - (rest.first << 3)));
    const auto distances =
        Contour(by_axis(a, b), by_axis(b, a))
            .template nearest_each<block_side>(
                [&](int step, Floats axis_squared) {
                  const Floats at = to_floats(start) + static_cast<float>(step);
                  return xsimd::max(less_product(axis_squared, at, at),
                                    axis_squared - to_floats(end) * to_floats(end));
                },
                interleave);

    // The curve bulges, so it is nearest to the axis at one of a piece's ends.
    const Ints least = xsimd::min(distances.front(), distances.back());
    const StepBytes out = step_bytes<0>(distances);
    const StepRange range(-end - start, end - start);
    const Ints center = by_axis(x, y);
    const Ints after = (center + least) >> 3;
    const Ints before = (center - least) >> 3;
    const Ints plus = interleave(spread(center - (after << 3)));
    // The 16 keeps the top bit clear, and leaves the low four as they are.
    const Ints minus = spread(center + 16 - (before << 3));
    const StepBytes rising = {add_bytes(plus, out.front), add_bytes(plus, out.back)};
    const StepBytes falling = {subtract_bytes(minus, out.front), subtract_bytes(minus, out.back)};
    return {.pieces = {{{range.hide_others(rising), rest.first, after, after + 1},
                        {range.hide_others(falling), rest.first, before, before - 1}}},
            .pattern = pairs.of_owner(conics_.color),
            .steep = steep};
  }

 private:
  ConicLanes conics_;  ///< With y from the band's top, and the patterns as colours.
  PartEnds ends_;
  Parts parts_;
};

template <VectorContour Contour, ConicShape Shape>
std::size_t draw_outlines(const BlockGrid grid, std::span<const Shape> batch) {
  PieceWriter writer(grid);
  StampWriter stamps(grid);
  const std::size_t drawn = for_each_vector_while(batch, [&](Records<Shape> records) {
    const ConicLanes conics = load_conics(records);
    const Ints patterns = spread(encode_lanes<Gray8>(conics.color));
    if (has_block_stamps(conics)) {
      writer.flush();
      stamps.write(conics, patterns, records.count);
      return true;
    }
    stamps.flush();
    if (any(!Contour::suits(conics.a, conics.b))) return false;
    const BlockOutlines<Contour> outlines(conics, patterns, grid.band);
    const Ints counts = xsimd::select(conics.lie_beside(grid.band), Ints(0), outlines.pairs());
    deal_pieces(counts, records.count, [&](const Pieces& pairs) {
      writer.write([&](Interleaver& interleave) { return outlines.trace(pairs, interleave); });
    });
    return true;
  });
  writer.flush();
  stamps.flush();
  return drawn;
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] std::size_t draw_in_blocks(const BlockGrid& grid, std::span<const Circle> batch) {
  return RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::CircleContour>(grid, batch);
}

template <>
[[gnu::flatten]] std::size_t draw_in_blocks(const BlockGrid& grid, std::span<const Ellipse> batch) {
  return RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::EllipseContour>(grid, batch);
}

}  // namespace rasterbench::kernels
