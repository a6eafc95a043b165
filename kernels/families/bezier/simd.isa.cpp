// Bézier curves. Each curve takes a power of two of even steps in t, so many that the chords
// between them are short and lie close to the curve (bezier/lanes.hpp).
//
//     curves -> chords, dealt to the lanes -> their ends, in exact integers -> Bresenham's steps
//
// A lane evaluates both ends of its chord from the polynomial, so no chord waits for another, and a
// band can skip those that it does not show (bezier/visible_steps.hpp). All lanes then step along
// their chords together (bezier/walks.hpp).

#include "kernels/families/bezier/even_steps.hpp"
#include "kernels/families/bezier/visible_steps.hpp"
#include "kernels/families/bezier/walks.hpp"
#include "kernels/simd/cropping.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// The deepest level at which step_starts() stays within 32 bits.
constexpr int deepest_lone_level = 6;

/// CubicLanes::at() the start of each step `i`. No product waits for another, or for the level.
Ints step_starts(const Cubic& cubic, int level, Ints i) {
  constexpr int bits = deepest_lone_level;
  const int finer = bits - level;
  const auto each = [](std::int64_t term) { return Ints(static_cast<std::int32_t>(term)); };
  const Ints moved = (each(cubic.a) * (i * i * i) << 3 * finer) +
                     (each(cubic.b) * (i * i) << (bits + 2 * finer)) +
                     (each(cubic.c) * i << (2 * bits + finer));
  return each(cubic.d * subpixels) + (moved >> (3 * bits - subpixel_bits));
}

/// A lone curve has no other work to hide its set-up behind, and scalar code ends that sooner.
/// Returns false for one that is large or needs clipping.
template <PixelType Pixel>
bool draw_alone(Surface<Pixel> surface, const Bezier& curve) {
  const std::optional<EvenSteps> found = steps_inside(surface.clip, curve);
  if (!found) return false;
  const EvenSteps& steps = *found;
  if (steps.level > deepest_lone_level) return false;
  const int count = 1 << steps.level;
  const Ints values(static_cast<std::int32_t>(encode<Pixel>(curve.color)));
  const auto draw_from = [&](int first) {
    const auto starts = [&](const Cubic& cubic, int later) {
      return step_starts(cubic, steps.level, lane_indices() + (first + later));
    };
    const ChordLanes chords = {starts(steps.x, 0), starts(steps.y, 0), starts(steps.x, 1),
                               starts(steps.y, 1)};
    ChordStores<Pixel> stores;
    step_along(walks_of(chords, surface), values, std::min(count, lanes), stores);
    stores.store(surface);
  };
  // Apart from the loop, for which the compiler would first set up every constant.
  if (count <= lanes) {
    draw_from(0);
  } else {
    for (int first = 0; first < count; first += lanes) draw_from(first);
  }
  return true;
}

/// step_along(), for chords of which some leave the clip.
template <PixelType Pixel>
[[gnu::noinline, gnu::flatten]] void step_and_crop(const Surface<Pixel>& surface,
                                                   const ChordLanes& chords, Ints values, int count,
                                                   ChordStores<Pixel>& stores) {
  const BoxLanes boxes = boxes_of(chords);
  const Bools visible = (lane_indices() < count) & boxes.meet(surface.clip);
  if (can_crop_rows(surface) && !any(visible & boxes.leave_sides(surface.clip))) {
    step_along(walks_of(chords, surface), values, count, stores);
    crop_rows(stores, visible, surface);
  } else {
    step_along(walks_of(chords, places_in(surface.clip)), values, count, stores);
    crop_stores(stores, visible, surface);
  }
}

/// Not inlined, so that a lone curve does not pay for its set-up.
template <PixelType Pixel>
[[gnu::noinline, gnu::flatten]] void draw_curves(const CanvasView& canvas, Surface<Pixel> surface,
                                                 std::span<const Bezier> batch) {
  Pipeline<ChordStores<Pixel>> pipeline(surface);
  for_each_vector(batch, [&](Records<Bezier> records) {
    const CurveLanes curves = visible_curves(records, surface.clip);
    const Ints values = encode_lanes<Pixel>(curves.colors);
    const auto draw_steps = [&](Ints counts, std::invocable<const Pieces&> auto step_of) {
      deal_pieces(
          counts, records.count, curves.too_large,
          [&](const Pieces& pieces) {
            const ChordLanes chords = chords_of(pieces, step_of(pieces), curves);
            const Ints piece_values = pieces.of_owner(values);
            if (!curves.clipped || !any(boxes_of(chords).leave(surface.clip))) {
              step_along(walks_of(chords, surface), piece_values, pieces.count, pipeline.next());
            } else if (any(boxes_of(chords).meet(surface.clip))) {
              step_and_crop(surface, chords, piece_values, pieces.count, pipeline.next());
            } else {
              return;
            }
            pipeline.advance();
          },
          [&](int lane) {
            pipeline.flush();
            draw_large_curve(canvas, surface.clip, records[lane]);
          });
    };
    // With a step or less in each section, the rough look would save nothing.
    if (curves.clipped && any(curves.steps > sections)) {
      const VisibleSteps steps = visible_steps(curves, surface.clip);
      draw_steps(steps.pieces(), [&](const Pieces& pieces) { return steps.find(pieces).first; });
    } else {
      draw_steps(curves.steps, [](const Pieces& pieces) { return pieces.index; });
    }
  });
  pipeline.flush();
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Bezier> batch) {
  with_surface(canvas, clip, [&](auto surface) {
    if (batch.size() == 1 && RASTERBENCH_ISA::draw_alone(surface, batch.front())) return;
    RASTERBENCH_ISA::draw_curves(canvas, surface, batch);
  });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Bezier> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<Bezier> records) {
    const isa::BoxLanes boxes = isa::load_curves(records).boxes();
    return isa::RowLanes{boxes.top, boxes.bottom};
  });
}

}  // namespace rasterbench::kernels
