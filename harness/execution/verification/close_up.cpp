#include "harness/execution/verification/close_up.hpp"

#include <algorithm>

#include "harness/execution/verification/difference.hpp"

namespace rasterbench::harness {
namespace {

constexpr int close_up_width = 20;
constexpr int close_up_height = 15;

/// The first differing pixel of row `y`, looking from the middle, where a window is centred best.
std::optional<int> differing_column(const CanvasView& a, const CanvasView& b, int y) {
  if (std::memcmp(a.row(y), b.row(y), row_bytes(a)) == 0) return std::nullopt;
  int x = a.width() / 2;
  while (pixel_at(a, x, y) == pixel_at(b, x, y)) x = (x + 1) % a.width();
  return x;
}

/// The least crowded of a window a row, since one primitive is easier to read than a heap.
std::optional<kernels::Rect> calmest_window(const CanvasView& expected, const CanvasView& drawn) {
  std::optional<kernels::Rect> calmest;
  int fewest_edges = 0;
  for (int y = 0; y < expected.height(); ++y) {
    const std::optional<int> x = differing_column(expected, drawn, y);
    if (!x) continue;
    const kernels::Rect window =
        window_at(kernels::bounds(expected), {*x, y}, close_up_width, close_up_height);
    if (const int edges = count_edges(expected, window); !calmest || edges < fewest_edges) {
      fewest_edges = edges;
      calmest = window;
    }
  }
  return calmest;
}

}  // namespace

kernels::Rect window_at(const kernels::Rect& canvas, Point centre, int width, int height) {
  width = std::min(width, canvas.width());
  height = std::min(height, canvas.height());
  const int left = std::clamp(centre.x - width / 2, canvas.left, canvas.right - width);
  const int top = std::clamp(centre.y - height / 2, canvas.top, canvas.bottom - height);
  return {left, top, left + width, top + height};
}

int count_edges(const CanvasView& canvas, const kernels::Rect& window) {
  int edges = 0;
  for (int y = window.top + 1; y < window.bottom; y += 2) {
    for (int x = window.left + 1; x < window.right; ++x) {
      const std::uint32_t pixel = pixel_at(canvas, x, y);
      if (pixel != pixel_at(canvas, x - 1, y) || pixel != pixel_at(canvas, x, y - 1)) ++edges;
    }
  }
  return edges;
}

Canvas crop(const CanvasView& canvas, const kernels::Rect& window) {
  Canvas part(window.width(), window.height(), canvas.format());
  for (int y = window.top; y < window.bottom; ++y) {
    std::memcpy(part.view().row(y - window.top),
                canvas.row(y) + window.left * bytes_per_pixel(canvas.format()),
                row_bytes(part.view()));
  }
  return part;
}

std::optional<CloseUp> take_close_up(const std::optional<CanvasView>& backdrop,
                                     const CanvasView& expected, const CanvasView& drawn,
                                     std::optional<Point> centre) {
  const std::optional<kernels::Rect> found =
      centre ? window_at(kernels::bounds(expected), *centre, close_up_width, close_up_height)
             : calmest_window(expected, drawn);
  if (!found) return std::nullopt;
  const kernels::Rect window = *found;
  Canvas wanted = crop(expected, window);
  Canvas got = crop(drawn, window);
  const Canvas blank = backdrop ? crop(*backdrop, window)
                                : Canvas(window.width(), window.height(), expected.format());
  Canvas difference = picture_of_difference(blank.view(), wanted.view(), got.view());
  return CloseUp{window, std::move(wanted), std::move(got), std::move(difference)};
}

}  // namespace rasterbench::harness
