// Discs and filled ellipses. Each row is one span, whose half-width is a square root. The visible
// rows are cut into pieces of four, which are dealt to the lanes (simd/pieces.hpp). A vector's
// spans are then filled with as few stores as the widest needs (simd/span_stores.hpp). Small shapes
// take their rows' masks from tables instead (conic/stamping.hpp).

#include "kernels/families/conic/contour.hpp"
#include "kernels/families/conic/stamping.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pieces.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/span_stores.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

constexpr int piece_rows = 4;

/// `top` and `bottom` are each conic's first and last visible row.
template <VectorContour Contour, PixelType Pixel>
void fill_pieces(const Surface<Pixel>& surface, const ConicLanes& conics, Ints top, Ints bottom,
                 Ints patterns, const Pieces& pieces, SpanStores<Pixel, piece_rows>& stores) {
  const Contour contour(pieces.of_owner(conics.a), pieces.of_owner(conics.b));
  const Ints center_x = pieces.of_owner(conics.x);
  const Ints center_y = pieces.of_owner(conics.y);
  const Ints first = pieces.of_owner(top) + pieces.index * piece_rows;
  const Ints last = pieces.of_owner(bottom);
  stores.set(surface, pieces.count, pieces.of_owner(patterns), [&](int row) {
    const Ints y = xsimd::min(first + row, last);
    const Ints distance = xsimd::abs(y - center_y);
    const Ints reach = outermost_column(contour, distance, contour.nearest(distance));
    return typename SpanStores<Pixel, piece_rows>::Spans{y, center_x - reach, center_x + reach + 1};
  });
}

template <VectorContour Contour, ConicShape Shape>
void fill_conics(const CanvasView& canvas, const Rect& clip, std::span<const Shape> batch) {
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    Pipeline<SpanStores<Pixel, piece_rows>> pipeline(surface);
    for_each_vector(batch, [&](Records<Shape> records) {
      const int count = records.count;
      const ConicLanes conics = load_conics(records);
      // Without masked stores, a window of wide pixels costs more than the span that it holds.
      constexpr bool stamps_pay = has_masked_stores || pixel_size<Pixel> == 1;
      if (stamps_pay &&
          can_stamp(conics, surface.clip, has_masked_stores ? 1 : mask_window<Pixel>)) {
        pipeline.flush();
        return stamp_masks(surface, conics, count, &Stamp::interior);
      }
      const Ints top = xsimd::max(conics.y - conics.b, Ints(surface.clip.top));
      const Ints bottom = xsimd::min(conics.y + conics.b, Ints(surface.clip.bottom - 1));
      const Ints rows = xsimd::select(conics.lie_beside(surface.clip), Ints(0), bottom - top + 1);
      const Ints patterns = repeated_lanes<Pixel>(conics.color);
      deal_pieces(
          pieces_in<piece_rows>(rows), count, !Contour::suits(conics.a, conics.b),
          [&](const Pieces& pieces) {
            fill_pieces<Contour>(surface, conics, top, bottom, patterns, pieces, pipeline.next());
            pipeline.advance();
          },
          [&](int lane) {
            pipeline.flush();
            draw_conic_by_rows(canvas, clip, conic_of(records[lane]), records[lane].color,
                               Interior::filled);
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
                                                                 std::span<const Disc> batch) {
  RASTERBENCH_ISA::fill_conics<RASTERBENCH_ISA::CircleContour>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(
    const CanvasView& canvas, const Rect& clip, std::span<const FilledEllipse> batch) {
  RASTERBENCH_ISA::fill_conics<RASTERBENCH_ISA::EllipseContour>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Disc> batch,
                                                           int canvas_height, RowRange* ranges) {
  RASTERBENCH_ISA::find_rows_by(batch, canvas_height, ranges, [](auto records) {
    return RASTERBENCH_ISA::load_conics(records).rows();
  });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const FilledEllipse> batch,
                                                           int canvas_height, RowRange* ranges) {
  RASTERBENCH_ISA::find_rows_by(batch, canvas_height, ranges, [](auto records) {
    return RASTERBENCH_ISA::load_conics(records).rows();
  });
}

}  // namespace rasterbench::kernels
