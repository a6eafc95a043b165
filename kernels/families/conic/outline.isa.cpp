// Circles and ellipses on a canvas's own rows. An outline is pairs of pixels, mirrored about the
// centre column. Both of a pair lie in one row, so a band of rows takes or leaves whole pairs.
//
//           . # # | # # .        the top:     a pair for each column
//         #       |       #
//         #       +       #      the sides:   a pair for each row
//         #       |       #
//           . # # | # # .        the bottom:  a pair for each column
//
// A square root gives each pair on its own, so no step waits for the one before. The visible
// stretch of each part is cut into pieces, which are dealt to the lanes (simd/pieces.hpp). Small
// shapes come from tables instead (conic/stamping.hpp).
//
// Estimating the roots and correcting them is no faster: the vector ports are the bound, not the
// divider. Nor is a masked store a row, since a wide store that misses costs several plain ones.
// All eight symmetries in each lane work only without bands, where the scalar loop is as fast. A
// vector along one circle at a time has several mispredicted loop ends for each.

#include "kernels/families/conic/outline_parts.hpp"
#include "kernels/families/conic/stamping.hpp"
#include "kernels/simd/cropping.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/pixel_stores.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// With four lanes, dealing a piece costs so much that longer ones repay their waste.
constexpr int piece_pairs = lanes == 4 ? 8 : 4;

/// Columns of the top, rows of the sides and columns of the bottom, counted from the centre.
using Parts = Stretches<piece_pairs, 3>;
constexpr int top_part = 0;
constexpr int side_part = 1;

/// The parts of each lane's outline that lie in the clip's rows.
template <VectorContour Contour>
Parts visible_parts(const ConicLanes& conics, const Rect& clip) {
  const PartEnds ends = ends_of_parts(conics);
  // The clip's edges run just above these rows.
  const Ints upper = clamp(clip.top - conics.y, -conics.b, conics.b + 1);
  const Ints lower = clamp(clip.bottom - conics.y, -conics.b, conics.b + 1);
  const Contour widths(conics.a, conics.b);
  const Ints at_upper = last_column_beyond(widths, conics, ends, xsimd::max(upper, 1 - upper));
  const Ints at_lower = last_column_beyond(widths, conics, ends, xsimd::max(lower, 1 - lower));
  const Bools upper_is_below = upper > 0;
  const Bools lower_is_below = lower > 0;
  return Parts([&](int part) -> Stretch {
    if (part == side_part) return {xsimd::max(upper, -ends.row), xsimd::min(lower - 1, ends.row)};
    if (part == top_part) {
      return {xsimd::select(upper_is_below, ends.column, at_upper) + 1,
              xsimd::select(lower_is_below, ends.column, at_lower)};
    }
    return {xsimd::select(lower_is_below, at_lower, ends.column) + 1,
            xsimd::select(upper_is_below, at_upper, ends.column)};
  });
}

template <PixelType Pixel>
using PairStores = PixelStores<Pixel, 2 * piece_pairs>;

/// An outline in each lane, on a surface of `Pixel`s.
template <VectorContour Contour, PixelType Pixel>
class OutlineLanes {
 public:
  OutlineLanes(const ConicLanes& conics, Ints values, const Surface<Pixel>& surface)
      : parts_(visible_parts<Contour>(conics, surface.clip)),
        stride_(static_cast<std::int32_t>(surface.stride)),
        center_((conics.y - surface.clip.top) * stride_ + conics.x * pixel_size<Pixel>),
        a_(conics.a),
        b_(conics.b),
        value_(values) {}

  [[nodiscard]] Ints pieces() const { return parts_.pieces(); }

  template <PixelType Value>
  void trace(const Pieces& pieces, PairStores<Value>& stores) const {
    const Parts::Rest rest = parts_.find(pieces);
    const Bools flat = rest.part != side_part;
    const Ints a = pieces.of_owner(a_);
    const Ints b = pieces.of_owner(b_);
    const Contour contour(xsimd::select(flat, b, a), xsimd::select(flat, a, b));
    const Ints center = pieces.of_owner(center_);
    const Ints down = xsimd::select(rest.part == top_part, -stride_, stride_);

    const auto outs = contour.template nearest_each<piece_pairs>(
        [&](int pair, Floats axis_squared) { return radicand_at(rest.at(pair), axis_squared); },
        std::identity());
#pragma GCC unroll 8
    for (std::size_t pair = 0; pair < piece_pairs; ++pair) {
      const Ints along = rest.at(static_cast<int>(pair));
      const Ints out = outs[pair];
      const Ints middle = center + product(xsimd::select(flat, out, along), down);
      const Ints aside = xsimd::select(flat, along, out) * pixel_size<Pixel>;
      // Each side's pixels follow each other, since stores to one cache line leave the core
      // together.
      stores.offsets[pair].set(middle - aside);
      stores.offsets[piece_pairs + pair].set(middle + aside);
    }
    stores.values.set(pieces.of_owner(value_));
    stores.count = pieces.count;
  }

 private:
  Parts parts_;
  Ints stride_;
  Ints center_;  ///< In bytes from the clip's first row.
  Ints a_;
  Ints b_;
  Ints value_;
};

template <ConicShape Shape>
void draw_by_rows(const CanvasView& canvas, const Rect& clip, const Shape& shape) {
  draw_conic_by_rows(canvas, clip, conic_of(shape), shape.color, Interior::empty);
}

/// For a vector of which some cross the clip's left or right edge.
template <VectorContour Contour, ConicShape Shape, PixelType Pixel>
[[gnu::noinline, gnu::flatten]] void draw_overhanging(const CanvasView& canvas,
                                                      Surface<Pixel> surface,
                                                      Records<Shape> records) {
  const Rect& clip = surface.clip;
  const ConicLanes conics = load_conics(records);
  const OutlineLanes<Contour, Gray8> outlines(conics, encode_lanes<Pixel>(conics.color),
                                              places_in(clip));
  deal_pieces(
      xsimd::select(conics.lie_beside(clip), Ints(0), outlines.pieces()), records.count,
      !Contour::suits(conics.a, conics.b),
      [&](const Pieces& pieces) {
        PairStores<Pixel> stores;
        outlines.trace(pieces, stores);
        crop_stores(stores, Bools(true), surface);
        stores.store(surface);
      },
      [&](int lane) { draw_by_rows(canvas, clip, records[lane]); });
}

template <VectorContour Contour, ConicShape Shape>
void draw_outlines(const CanvasView& canvas, const Rect& clip, std::span<const Shape> batch) {
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    if (batch.size() == 1 && stamp_alone(surface, conic_of(batch[0]), batch[0].color)) return;
    Pipeline<PairStores<Pixel>> pipeline(surface);
    for_each_vector(batch, [&](Records<Shape> records) {
      const int count = records.count;
      const ConicLanes conics = load_conics(records);
      if (can_stamp(conics, surface.clip)) {
        pipeline.flush();
        if constexpr (pixel_size<Pixel> == 1 && has_masked_stores) {
          return stamp_masks(surface, conics, count, &Stamp::outline);
        }
        return stamp_pairs(surface, conics, count);
      }
      if (any((conics.x - conics.a < surface.clip.left) |
              (conics.x + conics.a >= surface.clip.right))) {
        pipeline.flush();
        return draw_overhanging<Contour>(canvas, surface, records);
      }
      const OutlineLanes<Contour, Pixel> outlines(conics, encode_lanes<Pixel>(conics.color),
                                                  surface);
      deal_pieces(
          outlines.pieces(), count, !Contour::suits(conics.a, conics.b),
          [&](const Pieces& pieces) {
            outlines.trace(pieces, pipeline.next());
            pipeline.advance();
          },
          [&](int lane) {
            pipeline.flush();
            draw_by_rows(canvas, clip, records[lane]);
          });
    });
    pipeline.flush();
  });
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Circle> batch) {
  RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::CircleContour>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Ellipse> batch) {
  RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::EllipseContour>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Circle> batch,
                                                           int canvas_height, RowRange* ranges) {
  RASTERBENCH_ISA::find_rows_by(batch, canvas_height, ranges, [](auto records) {
    return RASTERBENCH_ISA::load_conics(records).rows();
  });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Ellipse> batch,
                                                           int canvas_height, RowRange* ranges) {
  RASTERBENCH_ISA::find_rows_by(batch, canvas_height, ranges, [](auto records) {
    return RASTERBENCH_ISA::load_conics(records).rows();
  });
}

}  // namespace rasterbench::kernels
