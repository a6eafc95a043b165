// Thick lines. A thick line is where two strips cross: one along it, and one between its ends. A
// vector of lines is set up at once. Then the lanes are consecutive rows of one line, and each
// solves both strips for its span (thick_line/lanes.hpp). Short spans are queued as one masked
// store each (simd/mask_queue.hpp), and long ones are filled directly.

#include <algorithm>

#include "kernels/families/thick_line/lanes.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/mask_queue.hpp"
#include "kernels/simd/spans.hpp"
#include "kernels/tiles/row_lanes.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// Queues short spans as one masked store each, which starts with its span unless it
/// would then leave the clip.
template <PixelType Pixel>
void queue_spans(MaskQueue<Pixel>& queue, const Rect& clip, Ints rows, Ints left, Ints length,
                 Ints pattern) {
  constexpr int columns = mask_window<Pixel>;
  const Ints x = xsimd::min(left, Ints(std::max(clip.right - columns, clip.left)));
  queue.push(queue.row_offsets(rows) + (x - clip.left) * pixel_size<Pixel>, clip.left,
             column_range(left - x, left - x + length), pattern, columns);
}

template <PixelType Pixel>
void fill_spans(Surface<Pixel> surface, int top, int rows, Ints left, Ints length, Ints pattern) {
  const Lanes offsets(product(left, Ints(pixel_size<Pixel>)));
  const Lanes bytes(product(length, Ints(pixel_size<Pixel>)));
  for (int i = 0; i < rows; ++i) {
    if (bytes[i] > 0) fill_span<Pixel>(surface.at(0, top + i) + offsets[i], bytes[i], pattern);
  }
}

template <PixelType Pixel>
void draw_stroke(Surface<Pixel> surface, MaskQueue<Pixel>& queue, const StrokeLanes& strokes,
                 int line) {
  const RowSolver solver(strokes, line);
  const Ints pattern(strokes.colors[line]);
  const int top = strokes.top[line];
  const int rows = strokes.rows[line];
  for (int first = 0; first < rows; first += lanes) {
    const Ints y = lane_indices() + first;
    const RowSpans spans = solver.spans(y);
    const Ints left = spans.left + strokes.left[line];
    const Ints length =
        xsimd::select(y < rows, xsimd::max(spans.right - spans.left, Ints(0)), Ints(0));
    // With 16-byte vectors, a masked store takes longer than the branches that it saves.
    if (vector_bytes > 16 && !any(length > mask_window<Pixel>)) {
      queue_spans(queue, surface.clip, y + top, left, length, pattern);
    } else {
      queue.flush();
      fill_spans(surface, top + first, std::min(lanes, rows - first), left, length, pattern);
    }
  }
}

template <PixelType Pixel>
void draw_lines(const CanvasView& canvas, Surface<Pixel> surface,
                std::span<const ThickLine> lines) {
  MaskQueue queue(surface);
  for_each_vector(lines, [&](Records<ThickLine> records) {
    const StrokeLanes strokes = visible_strokes<Pixel>(records, surface.clip);
    for (int line = 0; line < records.count; ++line) {
      if (strokes.rows[line] < 0) [[unlikely]] {
        queue.flush();
        draw_large_line(canvas, surface.clip, records[line]);
      } else {
        draw_stroke(surface, queue, strokes, line);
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
                                                                 std::span<const ThickLine> batch) {
  with_surface(canvas, clip,
               [&](auto surface) { RASTERBENCH_ISA::draw_lines(canvas, surface, batch); });
}

template <>
[[gnu::flatten]] void find_rows<RASTERBENCH_ISA::this_isa>(std::span<const ThickLine> batch,
                                                           int canvas_height, RowRange* ranges) {
  namespace isa = RASTERBENCH_ISA;
  isa::find_rows_by(batch, canvas_height, ranges, [](isa::Records<ThickLine> records) {
    const auto [x0, y0, x1, y1] = records.members();
    const isa::Ints reach = records.member(offsetof(ThickLine, width)) >> 1;
    const auto [first, last] = isa::rows_between(y0, y1);
    return isa::RowLanes{first - reach, last + reach};
  });
}

}  // namespace rasterbench::kernels
