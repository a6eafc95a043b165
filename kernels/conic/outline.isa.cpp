#include "kernels/conic/profile.hpp"
#include "kernels/conic/stamping.hpp"
#include "kernels/simd/cropping.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/pixel_blocks.hpp"
#include "kernels/simd/stretches.hpp"

// An outline is pairs of pixels mirrored about the centre column: a pair for each row where the
// curve is steep, and a pair for each column along its flat top and bottom.
namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

constexpr int piece_pairs = 4;

/// Columns of the top, rows of the sides and columns of the bottom, counted from the centre.
using Parts = Stretches<piece_pairs, 3>;
constexpr int top_part = 0;
constexpr int side_part = 1;

/// The parts of each lane's outline that lie in the clip's rows.
template <VectorProfile Profile>
Parts visible_parts(const ConicLanes& conics, const Rect& clip) {
  // The slope is 1 at (a², b²)/√(a² + b²). Both parts run to the nearest pixel, and leave no gap.
  const Floats a_squared = to_floats(conics.a * conics.a);
  const Floats b_squared = to_floats(conics.b * conics.b);
  const Floats hypotenuse = xsimd::sqrt(a_squared + b_squared + 1e-6F);
  const Ints last_column = truncate(a_squared / hypotenuse + 0.51F);
  const Ints last_row = truncate(b_squared / hypotenuse + 0.51F);

  // The clip's edges run just above these rows.
  const Ints upper = clamp(clip.top - conics.y, -conics.b, conics.b + 1);
  const Ints lower = clamp(clip.bottom - conics.y, -conics.b, conics.b + 1);
  const Profile widths(conics.a, conics.b);
  const auto last_column_beyond = [&](Ints edge) {
    const Ints column = xsimd::min(widths(edge + edge - 1) >> 1, last_column);
    return xsimd::select((edge > conics.b) | (edge == -conics.b), Ints(-1), column);
  };
  const Ints at_upper = last_column_beyond(upper);
  const Ints at_lower = last_column_beyond(lower);
  const Bools upper_is_below = upper > 0;
  const Bools lower_is_below = lower > 0;
  return Parts([&](int part) -> Stretch {
    if (part == side_part) return {xsimd::max(upper, -last_row), xsimd::min(lower - 1, last_row)};
    if (part == top_part) {
      return {xsimd::select(upper_is_below, last_column, at_upper) + 1,
              xsimd::select(lower_is_below, last_column, at_lower)};
    }
    return {xsimd::select(lower_is_below, at_lower, last_column) + 1,
            xsimd::select(upper_is_below, at_upper, last_column)};
  });
}

template <PixelType Pixel>
using PairBlock = PixelBlock<Pixel, 2 * piece_pairs>;

/// An outline in each lane, on a surface of `Pixel`s.
template <VectorProfile Profile, PixelType Pixel>
class OutlineLanes {
 public:
  OutlineLanes(const ConicLanes& conics, Ints values, const Surface<Pixel>& surface)
      : parts_(visible_parts<Profile>(conics, surface.clip)),
        stride_(static_cast<std::int32_t>(surface.stride)),
        center_((conics.y - surface.clip.top) * stride_ + conics.x * pixel_size<Pixel>),
        a_(conics.a),
        b_(conics.b),
        value_(values) {}

  [[nodiscard]] Ints pieces() const { return parts_.pieces(); }

  template <PixelType Value>
  void trace(const Pieces& pieces, PairBlock<Value>& block) const {
    const Parts::Rest rest = parts_.find(pieces);
    const Bools flat = rest.part != side_part;
    const Ints a = pieces.of_owner(a_);
    const Ints b = pieces.of_owner(b_);
    const Profile profile(xsimd::select(flat, b, a), xsimd::select(flat, a, b));
    const Ints center = pieces.of_owner(center_);
    const Ints down = xsimd::select(rest.part == top_part, -stride_, stride_);

#pragma GCC unroll 8
    for (std::size_t pair = 0; pair < piece_pairs; ++pair) {
      const Ints along = rest.at(static_cast<int>(pair));
      const Ints out = profile.nearest(along);
      const Ints middle = center + xsimd::select(flat, out, along) * down;
      const Ints aside = xsimd::select(flat, along, out) * pixel_size<Pixel>;
      block.offsets[2 * pair].set(middle - aside);
      block.offsets[2 * pair + 1].set(middle + aside);
    }
    block.values.set(pieces.of_owner(value_));
    block.count = pieces.count;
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
template <VectorProfile Profile, ConicShape Shape, PixelType Pixel>
[[gnu::noinline, gnu::flatten]] void draw_overhanging(const CanvasView& canvas,
                                                      Surface<Pixel> surface,
                                                      Records<Shape> records) {
  const Rect& clip = surface.clip;
  const ConicLanes conics = load_conics(records);
  const OutlineLanes<Profile, Gray8> outlines(conics, encode_lanes<Pixel>(conics.color),
                                              places_in(clip));
  deal_pieces(
      xsimd::select(conics.lie_beside(clip), Ints(0), outlines.pieces()), records.count,
      !Profile::suits(conics.a, conics.b),
      [&](const Pieces& pieces) {
        PairBlock<Pixel> block;
        outlines.trace(pieces, block);
        crop_block(block, Bools(true), surface);
        block.store(surface);
      },
      [&](int lane) { draw_by_rows(canvas, clip, records[lane]); });
}

template <VectorProfile Profile, ConicShape Shape>
void draw_outlines(const CanvasView& canvas, const Rect& clip, std::span<const Shape> batch) {
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    if (batch.size() == 1 && stamp_alone(surface, conic_of(batch[0]), batch[0].color)) return;
    Pipeline<PairBlock<Pixel>> pipeline(surface);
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
        return draw_overhanging<Profile>(canvas, surface, records);
      }
      const OutlineLanes<Profile, Pixel> outlines(conics, encode_lanes<Pixel>(conics.color),
                                                  surface);
      deal_pieces(
          outlines.pieces(), count, !Profile::suits(conics.a, conics.b),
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
  RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::CircleProfile>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Ellipse> batch) {
  RASTERBENCH_ISA::draw_outlines<RASTERBENCH_ISA::EllipseProfile>(canvas, clip, batch);
}

}  // namespace rasterbench::kernels
