// Wu's antialiased lines. A vector of lines is set up at once. Then the lanes are consecutive steps
// of one line, and each works out the rule for its own step i:
//
//     moved  = i * d / n;                                // The first pixel's minor position.
//     weight = round(255 * (i * d - moved * n) / n);     // The second pixel's share.
//
// Blending reads the canvas, so the order matters. The pairs of pixels therefore wait in a queue,
// and one loop without branches blends them in turn (aa_line/blend_queue.hpp).

#include <algorithm>

#include "kernels/families/aa_line/blend_queue.hpp"
#include "kernels/families/line/lanes.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/records.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// The limit on n that the floating-point arithmetic below is exact for.
constexpr int longest_extent = (1 << 13) - 1;

/// From here on, plain stores repay emptying the queue for a line with nothing to blend.
constexpr int fewest_plain_steps = 64;

/// A line in each lane, with offsets in bytes from the clip's first row.
struct WuWalks {
  Lanes start;  ///< The offset of step `begin`, had the minor axis not moved.
  Lanes major;
  Lanes minor;
  Lanes begin;   ///< The steps to draw.
  Lanes steps;   ///< -1 for a line that is left to draw_long_line().
  Lanes lowest;  ///< The moves along the minor axis that stay inside the clip, ends included.
  Lanes highest;
  Lanes n;
  Lanes d;
  FloatLanes slope;  ///< d/n.
  FloatLanes scale;  ///< 255/n.
  FloatLanes half;   ///< 1/2, and half of the least distance from a tie.
  Lanes color;
  bool near_edge;  ///< Some line may have a pixel outside the clip.
};

/// The moves from `start` that keep a coordinate within low <= value < high.
struct Moves {
  Ints begin;
  Ints end;

  Moves(Ints start, Ints sign, int low, int high)
      : begin(xsimd::select(sign == 0, low - start, start - high + 1)), end(begin + (high - low)) {}
};

template <PixelType Pixel>
WuWalks set_up(const Surface<Pixel>& surface, Records<AaLine> records) {
  const Rect& clip = surface.clip;
  const auto [x0, y0, x1, y1] = records.members();
  const LineLanes lines = whole_lines(x0, y0, x1, y1);
  const auto major = [&](Ints x, Ints y) { return xsimd::select(lines.steep, y, x); };
  const auto minor = [&](Ints x, Ints y) { return xsimd::select(lines.steep, x, y); };

  Ints begin(0);
  Ints end = lines.n + 1;
  Ints lowest(0);
  Ints highest(0);
  const Rect inner = clip.grown(-1);
  const bool near_edge =
      any((xsimd::min(x0, x1) < inner.left) | (xsimd::max(x0, x1) >= inner.right) |
          (xsimd::min(y0, y1) < inner.top) | (xsimd::max(y0, y1) >= inner.bottom));
  if (near_edge) {
    // A step's two pixels lie within one of the plain line's, on the minor axis.
    LineLanes part = lines;
    crop(part, clip.grown(1));
    const Moves x(x0, lines.sign_x, clip.left, clip.right);
    const Moves y(y0, lines.sign_y, clip.top, clip.bottom);
    const Ints skipped = xsimd::abs(major(part.x - x0, part.y - y0));
    begin = xsimd::max(skipped, major(x.begin, y.begin));
    end = xsimd::select(part.pixels > 0, xsimd::min(skipped + part.pixels, major(x.end, y.end)),
                        begin);
    lowest = minor(x.begin, y.begin);
    highest = minor(x.end, y.end) - 1;
  }

  const Ints stride(static_cast<std::int32_t>(surface.stride));
  const Ints across = with_sign(Ints(pixel_size<Pixel>), lines.sign_x);
  const Ints down = with_sign(stride, lines.sign_y);
  const Ints from = (y0 - clip.top) * stride + x0 * pixel_size<Pixel>;
  const Floats n = to_floats(xsimd::max(lines.n, Ints(1)));
  const Ints steps = xsimd::max(end, begin) - begin;
  const Bools is_plain = ((lines.d == 0) | (lines.d == lines.n)) & (steps >= fewest_plain_steps);
  return {.start = Lanes(from + begin * major(across, down)),
          .major = Lanes(major(across, down)),
          .minor = Lanes(minor(across, down)),
          .begin = Lanes(begin),
          .steps = Lanes(xsimd::select(lines.too_long | (lines.n > longest_extent) | is_plain,
                                       Ints(-1), steps)),
          .lowest = Lanes(lowest),
          .highest = Lanes(highest),
          .n = Lanes(lines.n),
          .d = Lanes(lines.d),
          .slope = FloatLanes(to_floats(lines.d) / n),
          .scale = FloatLanes(float{full_weight} / n),
          .half = FloatLanes(0.5F + 0.25F / n),
          .color = Lanes(encode_lanes<Pixel>(records.colors())),
          .near_edge = near_edge};
}

/// Lanes are consecutive steps of one line.
template <bool near_edge, PixelType Pixel>
void queue_steps(BlendQueue<Pixel>& queue, const WuWalks& walks, int line) {
  constexpr int block = BlendQueue<Pixel>::block;
  const Ints major(walks.major[line]);
  const Ints minor(walks.minor[line]);
  const Ints n(walks.n[line]);
  const Ints d(walks.d[line]);
  const Floats slope(walks.slope[line]);
  const Floats scale(walks.scale[line]);
  const Floats half(walks.half[line]);
  const Ints color(walks.color[line]);
  const Ints lowest(walks.lowest[line]);
  const Ints highest(walks.highest[line]);

  Ints i = near_edge ? lane_indices() + walks.begin[line] : lane_indices();
  Ints along = product(lane_indices(), major) + walks.start[line];
  for (int remaining = walks.steps[line]; remaining > 0; remaining -= block) {
    for (int place = 0; place < block; place += lanes) {
      // The estimate of i·d/n is within 2^-10. Where that puts it on the wrong side of a whole
      // number the weight rounds to 0 or 255, so the same pixel gets all of it either way.
      const Ints moved = truncate(to_floats(i) * slope);
      const Ints weight =
          truncate(to_floats(dot_halves(i, d) - dot_halves(moved, n)) * scale + half);
      if constexpr (near_edge) {
        // A pixel outside the clip gives way to the nearest inside, with that one's own weight.
        const auto nearest_inside = [&](Ints wanted) {
          const Ints inside = clamp(wanted, lowest, highest);
          const Ints other = xsimd::select(inside == moved + 1, weight, Ints(0));
          return WeightedPixels{along + product(inside, minor),
                                xsimd::select(inside == moved, full_weight - weight, other)};
        };
        queue.stage(place, nearest_inside(moved), nearest_inside(moved + 1), color);
      } else {
        const Ints offsets = along + product(moved, minor);
        queue.stage(place, {offsets, full_weight - weight}, {offsets + minor, weight}, color);
      }
      i += lanes;
      along += product(major, Ints(lanes));
    }
    queue.commit(std::min(remaining, block));
  }
}

template <PixelType Pixel>
void draw_lines(const CanvasView& canvas, Surface<Pixel> surface, std::span<const AaLine> lines) {
  BlendQueue queue(surface);
  for_each_vector(lines, [&](Records<AaLine> records) {
    const WuWalks walks = set_up(surface, records);
    for (int line = 0; line < records.count; ++line) {
      if (walks.steps[line] < 0) [[unlikely]] {
        queue.flush();
        draw_long_line(canvas, surface.clip, records[line]);
      } else if (walks.near_edge) {
        queue_steps<true>(queue, walks, line);
      } else {
        queue_steps<false>(queue, walks, line);
      }
    }
  });
  queue.flush();
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void draw_vectorized<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                                 const Rect& clip,
                                                                 std::span<const AaLine> batch) {
  with_surface(canvas, clip,
               [&](auto surface) { RASTERBENCH_ISA::draw_lines(canvas, surface, batch); });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const AaLine> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<AaLine> records) {
    const auto [x0, y0, x1, y1] = records.members();
    return isa::rows_between(y0, y1);
  });
}

}  // namespace rasterbench::kernels
