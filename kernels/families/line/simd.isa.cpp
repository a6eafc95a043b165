// Lines on a canvas's own rows. A vector of lines is set up and clipped at once (line/lanes.hpp).
// Then each lane steps along one line, or along one piece of a line, as a fixed-point DDA would:
//
//     for (step = 0; step < 8; ++step, position += increment)
//       offset[step] = start + step * major + (position >> fraction_bits) * minor;
//
// If every line is short, the lanes step along the lines as they are. Otherwise the lines are cut
// into pieces of eight pixels, which are dealt to the lanes in drawing order (simd/pieces.hpp).
// Plain stores then write the offsets, lane after lane, so a later line covers an earlier one.

#include <array>

#include "kernels/families/line/lanes.hpp"
#include "kernels/families/line/line.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/pieces.hpp"
#include "kernels/simd/pipeline.hpp"
#include "kernels/simd/pixel_stores.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

constexpr int piece_pixels = 8;
constexpr int most_steps = 16;

/// A line in each lane, as byte offsets from the clip's first row.
struct Strokes {
  Ints start;
  Ints major;
  Ints minor;
  Ints fraction;
  Ints increment;
  Ints pixels;
  Ints value;
};

template <PixelType Pixel>
Strokes strokes_of(const LineLanes& lines, Ints colors, const Surface<Pixel>& surface) {
  const Ints stride(static_cast<std::int32_t>(surface.stride));
  const Ints across = with_sign(Ints(pixel_size<Pixel>), lines.sign_x);
  const Ints down = with_sign(stride, lines.sign_y);
  return {.start = product(lines.y - surface.clip.top, stride) +
                   product(lines.x, Ints(pixel_size<Pixel>)),
          .major = xsimd::select(lines.steep, down, across),
          .minor = xsimd::select(lines.steep, across, down),
          .fraction = lines.fraction,
          .increment = lines.increment,
          .pixels = lines.pixels,
          .value = encode_lanes<Pixel>(colors)};
}

/// What remains of each piece's line from that piece on.
Strokes strokes_of(const Pieces& pieces, const Strokes& lines) {
  const Ints skipped = product(pieces.index, Ints(piece_pixels));
  const Ints major = pieces.of_owner(lines.major);
  const Ints minor = pieces.of_owner(lines.minor);
  const Ints increment = pieces.of_owner(lines.increment);
  const auto [moves, fraction] = advance(pieces.of_owner(lines.fraction), increment, skipped);
  return {.start = pieces.of_owner(lines.start) + product(skipped, major) + product(moves, minor),
          .major = major,
          .minor = minor,
          .fraction = fraction,
          .increment = increment,
          .pixels = pieces.of_owner(lines.pixels) - skipped,
          .value = pieces.of_owner(lines.value)};
}

template <PixelType Pixel>
using StepStores = PixelStores<Pixel, most_steps, 2>;

/// The first pixels of `count` lanes, none of them empty: up to `steps`, or as many as the longest
/// needs.
template <PixelType Pixel>
void step_along(const Strokes& strokes, int count, std::size_t steps, StepStores<Pixel>& stores) {
  Ints along = strokes.start;
  Ints position = strokes.fraction;
  stores.offsets[0].set(along);
  stores.values.set(strokes.value);
  stores.count = count;
#pragma GCC unroll 16
  for (std::size_t step = 1; step < steps; ++step) {
    const Bools unfinished = strokes.pixels > static_cast<int>(step);
    if (steps > piece_pixels && step % 2 == 0 && !any(unfinished)) {
      stores.pixels = step;
      return;
    }
    along += strokes.major;
    position += strokes.increment;
    const Ints offset = along + product(shift_right(position, fraction_bits), strokes.minor);
    stores.offsets[step].set(xsimd::select(unfinished, offset, strokes.start));
  }
  stores.pixels = steps;
}

template <PixelType Pixel>
void draw_lines(const CanvasView& canvas, Surface<Pixel> surface, std::span<const Line> batch) {
  Pipeline<StepStores<Pixel>> pipeline(surface);
  const auto draw_steps = [&pipeline](const Strokes& strokes, int count, std::size_t steps) {
    step_along(strokes, count, steps, pipeline.next());
    pipeline.advance();
  };
  for_each_vector(batch, [&](Records<Line> records) {
    const int count = records.count;
    const auto [x0, y0, x1, y1] = records.members();
    const Ints colors = records.colors();
    LineLanes lines = lines_without_slope(x0, y0, x1, y1);
    const bool inside = !any(leaves(surface.clip, x0, y0, x1, y1));
    if (inside && !any(lines.pixels > most_steps)) {
      lines.increment = rough_slope(lines.d, lines.n);
      return draw_steps(strokes_of(lines, colors, surface), count, most_steps);
    }
    lines.increment = fixed_point_slope(lines.d, xsimd::max(lines.n, Ints(1)));
    if (!inside) crop(lines, surface.clip);
    const Strokes strokes = strokes_of(lines, colors, surface);
    if (!any(lines.too_long | (lines.pixels < 1) | (lines.pixels > most_steps))) {
      return draw_steps(strokes, count, most_steps);
    }
    deal_pieces(
        pieces_in<piece_pixels>(lines.pixels), count, lines.too_long,
        [&](const Pieces& pieces) {
          draw_steps(strokes_of(pieces, strokes), pieces.count, piece_pixels);
        },
        [&](int lane) {
          pipeline.flush();
          draw_long_line(canvas, surface.clip, records[lane]);
        });
  });
  pipeline.flush();
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const Line> batch) {
  with_surface(canvas, clip,
               [&](auto surface) { RASTERBENCH_ISA::draw_lines(canvas, surface, batch); });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const Line> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<Line> records) {
    const auto [x0, y0, x1, y1] = records.members();
    return isa::rows_between(y0, y1);
  });
}

}  // namespace rasterbench::kernels
