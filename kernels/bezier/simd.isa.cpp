#include "kernels/bezier/even_steps.hpp"
#include "kernels/bezier/lanes.hpp"
#include "kernels/simd/cropping.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/pixel_blocks.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// A chord's crossings and its joint, rounded up to an even number.
constexpr std::size_t most_pixels = longest_chord + 3;

template <PixelType Pixel>
using ChordBlock = PixelBlock<Pixel, most_pixels, 2>;

/// draw_chord()'s pixels in each lane, as byte offsets from the clip's first row.
struct Walks {
  Ints joint;  ///< The pixel at the start if that is drawn, and else `first`.
  Ints first;
  Ints major;
  Ints minor;
  Ints n;
  Ints d;
  Ints error;  ///< Less n, so that the minor axis moves when it is not negative.
  Ints crossings;
};

Ints nearest_pixels(Ints place) { return (place + subpixels / 2) >> subpixel_bits; }

BoxLanes boxes_of(const ChordLanes& chords) {
  return {.left = nearest_pixels(xsimd::min(chords.x0, chords.x1)),
          .top = nearest_pixels(xsimd::min(chords.y0, chords.y1)),
          .right = nearest_pixels(xsimd::max(chords.x0, chords.x1)),
          .bottom = nearest_pixels(xsimd::max(chords.y0, chords.y1))};
}

/// chord_walk(), in lanes.
template <PixelType Pixel>
Walks walks_of(const ChordLanes& chords, const Surface<Pixel>& surface) {
  constexpr int half = subpixels / 2;
  const Ints dx = chords.x1 - chords.x0;
  const Ints dy = chords.y1 - chords.y0;
  const Bools steep = xsimd::abs(dy) > xsimd::abs(dx);
  const Ints extent = xsimd::max(xsimd::abs(dx), xsimd::abs(dy));
  const Ints n = xsimd::max(extent, Ints(1));
  const Ints d = xsimd::min(xsimd::abs(dx), xsimd::abs(dy));
  const Ints backs = xsimd::select(steep, dy, dx) >> 31;
  const Ints falls = xsimd::select(steep, dx, dy) >> 31;
  const Ints stride(static_cast<std::int32_t>(surface.stride));
  const Ints major = with_sign(xsimd::select(steep, stride, Ints(pixel_size<Pixel>)), backs);
  const Ints minor = with_sign(xsimd::select(steep, Ints(pixel_size<Pixel>), stride), falls);

  // The start, from the centre of its nearest pixel.
  const Ints along = ((xsimd::select(steep, chords.y0, chords.x0) + half) & (subpixels - 1)) - half;
  const Ints beside = (xsimd::select(steep, chords.x0, chords.y0) + half) & (subpixels - 1);
  const Ints nearest = (nearest_pixels(chords.y0) - surface.clip.top) * stride +
                       nearest_pixels(chords.x0) * pixel_size<Pixel>;
  const Ints short_of_center = with_sign(along, ~backs);
  const Ints lead = short_of_center & (subpixels - 1);
  const Ints fraction = ((beside ^ falls) & (subpixels - 1)) - falls;
  const Ints error = ((dot_halves(fraction, n) + falls + dot_halves(lead, d)) >> subpixel_bits) - n;
  const Ints carry = ~(error >> 31);
  const Ints first = nearest + (major & (short_of_center >> 31)) + (minor & carry);
  const Bools joins =
      (extent < short_chord * subpixels) | (xsimd::abs(along) + xsimd::abs(beside - half) <= half);
  return {.joint = xsimd::select(joins, nearest, first),
          .first = first,
          .major = major,
          .minor = minor,
          .n = n,
          .d = d,
          .error = error - (n & carry),
          .crossings = (extent - lead + subpixels) >> subpixel_bits};
}

/// Bresenham's loop in the first `count` lanes, until the longest ends. A lane that has ended
/// repeats its joint.
template <PixelType Pixel>
void step_along(const Walks& walks, Ints values, int count, ChordBlock<Pixel>& block) {
  block.values.set(values);
  block.count = count;
  block.offsets[0].set(walks.joint);
  const Ints crossings = xsimd::select(lane_indices() < count, walks.crossings, Ints(0));
  Ints offset = walks.first;
  Ints error = walks.error;
  std::size_t step = 1;
#pragma GCC unroll 18
  for (; step < most_pixels; ++step) {
    const Bools unfinished = crossings >= static_cast<int>(step);
    if (step % 2 == 0 && !any(unfinished)) break;
    block.offsets[step].set(xsimd::select(unfinished, offset, walks.joint));
    error += walks.d;
    const Bools stays = error < 0;
    error = xsimd::select(stays, error, error - walks.n);
    offset += xsimd::select(stays, walks.major, walks.major + walks.minor);
  }
  block.pixels = step;
}

/// The same for chords of which some leave the clip.
template <PixelType Pixel>
[[gnu::noinline, gnu::flatten]] void step_and_crop(const Surface<Pixel>& surface,
                                                   const ChordLanes& chords, Ints values, int count,
                                                   ChordBlock<Pixel>& block) {
  step_along(walks_of(chords, places_in(surface.clip)), values, count, block);
  crop_block(block, boxes_of(chords).meet(surface.clip), surface);
}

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
  for (int first = 0; first < count; first += lanes) {
    const auto starts = [&](const Cubic& cubic, int later) {
      return step_starts(cubic, steps.level, lane_indices() + (first + later));
    };
    const ChordLanes chords = {starts(steps.x, 0), starts(steps.y, 0), starts(steps.x, 1),
                               starts(steps.y, 1)};
    ChordBlock<Pixel> block;
    step_along(walks_of(chords, surface), values, std::min(count, lanes), block);
    block.store(surface);
  }
  return true;
}

template <PixelType Pixel>
void draw_curves(const CanvasView& canvas, Surface<Pixel> surface, std::span<const Bezier> batch) {
  if (batch.size() == 1 && draw_alone(surface, batch.front())) return;
  Pipeline<ChordBlock<Pixel>> pipeline(surface);
  for_each_vector(batch, [&](Records<Bezier> records) {
    const CurveLanes curves = visible_curves(records, surface.clip);
    const Ints values = encode_lanes<Pixel>(curves.colors);
    deal_pieces(
        curves.steps, records.count, curves.too_large,
        [&](const Pieces& pieces) {
          const ChordLanes chords = chords_of(pieces, curves);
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
  });
  pipeline.flush();
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Bezier> batch) {
  with_surface(canvas, clip,
               [&](auto surface) { RASTERBENCH_ISA::draw_curves(canvas, surface, batch); });
}

}  // namespace rasterbench::kernels
