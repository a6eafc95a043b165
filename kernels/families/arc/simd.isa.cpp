// Arcs and sectors. Vector sines turn each lane's two angles into the rule's integer bounds
// (arc/lanes.hpp), and after that no pixel is tested against an angle.
//
// A circle's pixels are ranked by direction (arc/rim.hpp), so an arc is a range of ranks, and a
// square root gives each rank's pixel. A sector is a few slices (arc/slice.hpp), and each row of a
// slice is one span. Ranks or rows are cut into pieces, and dealt to the lanes (simd/pieces.hpp).

#include "kernels/families/arc/lanes.hpp"
#include "kernels/families/arc/rim.hpp"
#include "kernels/families/arc/scanline.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/pixel_stores.hpp"
#include "kernels/simd/span_stores.hpp"
#include "kernels/simd/stretches.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// An arc passes through up to three left and right halves of its circle. Within each, rank grows
/// with the row, so what is both swept and within the clip's rows is one stretch of ranks.
template <PixelType Pixel>
class ArcLanes {
 public:
  static constexpr int piece_pixels = 8;
  using Stores = PixelStores<Pixel, piece_pixels>;

  ArcLanes(const WedgeLanes& arcs, const Surface<Pixel>& surface)
      : radius_(arcs.radius),
        rim_(radius_),
        first_half_((arcs.wedge.from.quadrant + 1) >> 1),
        ranks_(visible_ranks(arcs, surface.clip)),
        stride_(static_cast<std::int32_t>(surface.stride)),
        center_((arcs.y - surface.clip.top) * stride_ + arcs.x * pixel_size<Pixel>),
        value_(encode_lanes<Pixel>(arcs.color)),
        unsuited_((radius_ == 0) | (arcs.x - radius_ < surface.clip.left) |
                  (arcs.x + radius_ >= surface.clip.right)) {}

  [[nodiscard]] Bools unsuited() const { return unsuited_; }
  [[nodiscard]] Ints pieces() const { return ranks_.pieces(); }

  void trace(const Pieces& pieces, Stores& stores) const {
    const auto rest = ranks_.find(pieces);
    const Rim<VectorMath> rim(pieces.of_owner(radius_), pieces.of_owner(rim_.quarter()));
    const Ints leftward = -((pieces.of_owner(first_half_) + rest.part) & 1);
    const Ints center = pieces.of_owner(center_);
#pragma GCC unroll 8
    for (std::size_t step = 0; step < piece_pixels; ++step) {
      const Ints rank = rest.at(static_cast<int>(step));
      const auto [x, y] = rim.at(xsimd::abs(rank));
      stores.offsets[step].set(center + y * xsimd::select(rank < 0, -stride_, stride_) +
                               with_sign(x * pixel_size<Pixel>, leftward));
    }
    stores.values.set(pieces.of_owner(value_));
    stores.count = pieces.count;
  }

 private:
  using Ranks = Stretches<piece_pixels, 3>;

  /// A left half's are the ranks of its mirror image.
  [[nodiscard]] Ranks visible_ranks(const WedgeLanes& arcs, const Rect& clip) const {
    const auto first_rank_from = [&](int y) {
      return rim_.first_rank_from(clamp(y - arcs.y, -radius_, radius_ + 1));
    };
    const Stretch visible = {first_rank_from(clip.top), first_rank_from(clip.bottom) - 1};
    const Stretch swept = {rim_.rank_of(arcs.wedge.from), rim_.rank_of(arcs.wedge.to) - 1};
    return Ranks([&](int part) -> Stretch {
      const Ints half = first_half_ + part;
      const Ints middle = (half + half) * rim_.quarter();
      const Bools is_right = (half & 1) == 0;
      return {xsimd::max(xsimd::select(is_right, swept.first - middle, middle - swept.last),
                         visible.first),
              xsimd::min(xsimd::select(is_right, swept.last - middle, middle - swept.first),
                         visible.last)};
    });
  }

  Ints radius_;
  Rim<VectorMath> rim_;
  Ints first_half_;  ///< Even for a right half.
  Ranks ranks_;
  Ints stride_;
  Ints center_;  ///< In bytes from the clip's first row.
  Ints value_;
  Bools unsuited_;
};

/// A sector is the rows of its slices.
template <PixelType Pixel>
class SectorLanes {
 public:
  static constexpr int piece_rows = 4;
  using Stores = SpanStores<Pixel, piece_rows>;

  SectorLanes(const WedgeLanes& sectors, const Surface<Pixel>& surface)
      : sectors_(sectors),
        surface_(surface),
        rows_([&](int index) {
          return Slice<VectorMath>(sectors.wedge, Ints(index))
              .rows(sectors.radius, surface.clip.top - sectors.y,
                    surface.clip.bottom - 1 - sectors.y);
        }),
        patterns_(repeated_lanes<Pixel>(sectors.color)) {}

  [[nodiscard]] static Bools unsuited() { return Bools(false); }

  [[nodiscard]] Ints pieces() const {
    const Bools beside = lies_beside(surface_.clip, sectors_.x, sectors_.radius);
    return xsimd::select(beside, Ints(0), rows_.pieces());
  }

  void trace(const Pieces& pieces, Stores& stores) const {
    const auto of_owner = [&](const Bound<Ints>& bound) -> Bound<Ints> {
      return {pieces.of_owner(bound.quadrant), pieces.of_owner(bound.x), pieces.of_owner(bound.y)};
    };
    const auto rest = rows_.find(pieces);
    const Slice<VectorMath> slice({of_owner(sectors_.wedge.from), of_owner(sectors_.wedge.to)},
                                  rest.part);
    const Ints radius = pieces.of_owner(sectors_.radius);
    const CircleContour contour(radius, radius);
    const Ints x = pieces.of_owner(sectors_.x);
    const Ints y = pieces.of_owner(sectors_.y);
    stores.set(surface_, pieces.count, pieces.of_owner(patterns_), [&](int step) {
      const Ints row = rest.at(step);
      const auto [first, last] =
          slice.columns(row, outermost_column(contour, row, contour.nearest(row)));
      return typename Stores::Spans{y + slice.y_of(row), x + first, x + last + 1};
    });
  }

 private:
  const WedgeLanes& sectors_;
  const Surface<Pixel>& surface_;
  Stretches<piece_rows, most_slices> rows_;
  Ints patterns_;
};

template <template <PixelType> class ShapeLanes, WedgeShape Shape>
void draw_wedges(const CanvasView& canvas, const Rect& clip, std::span<const Shape> batch) {
  with_surface(canvas, clip, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    Pipeline<typename ShapeLanes<Pixel>::Stores> pipeline(surface);
    for_each_vector(batch, [&](Records<Shape> records) {
      const WedgeLanes wedges = load_wedges(records);
      const ShapeLanes<Pixel> shapes(wedges, surface);
      deal_pieces(
          shapes.pieces(), records.count, wedges.needs_scalar_code | shapes.unsuited(),
          [&](const Pieces& pieces) {
            shapes.trace(pieces, pipeline.next());
            pipeline.advance();
          },
          [&](int lane) {
            pipeline.flush();
            draw_wedge_by_rows(canvas, clip, records[lane]);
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
                                                                 std::span<const Arc> batch) {
  RASTERBENCH_ISA::draw_wedges<RASTERBENCH_ISA::ArcLanes>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Sector> batch) {
  RASTERBENCH_ISA::draw_wedges<RASTERBENCH_ISA::SectorLanes>(canvas, clip, batch);
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Arc> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<Arc> records) {
    const auto [x, y, radius, padding] = records.members();
    return isa::RowLanes{y - radius, y + radius};
  });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Sector> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<Sector> records) {
    const auto [x, y, radius, padding] = records.members();
    return isa::RowLanes{y - radius, y + radius};
  });
}

}  // namespace rasterbench::kernels
