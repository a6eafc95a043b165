#include "harness/execution/verification/difference.hpp"

namespace rasterbench::harness {
namespace {

constexpr int edge_tolerance = 2;
constexpr Color missing_color{0, 220, 255, 255};
constexpr Color wrong_color{255, 40, 40, 255};

template <class Visit>
void for_each_difference(const CanvasView& a, const CanvasView& b, Visit visit) {
  for (int y = 0; y < a.height(); ++y) {
    if (std::memcmp(a.row(y), b.row(y), row_bytes(a)) == 0) continue;
    for (int x = 0; x < a.width(); ++x) {
      if (pixel_at(a, x, y) != pixel_at(b, x, y)) visit(x, y);
    }
  }
}

bool occurs_nearby(std::uint32_t pixel, const CanvasView& canvas, int x, int y) {
  const kernels::Rect around =
      kernels::Rect{x, y, x + 1, y + 1}.grown(edge_tolerance).intersection(kernels::bounds(canvas));
  for (int row = around.top; row < around.bottom; ++row) {
    for (int column = around.left; column < around.right; ++column) {
      if (pixel_at(canvas, column, row) == pixel) return true;
    }
  }
  return false;
}

}  // namespace

Difference compare_pixels(const CanvasView& expected, const CanvasView& drawn) {
  Difference difference;
  for_each_difference(expected, drawn, [&difference](int x, int y) {
    if (difference.pixels++ == 0) difference.first = {x, y};
  });
  return difference;
}

bool has_ink(const CanvasView& canvas, const kernels::Rect& area) {
  if (area.empty()) return false;
  const int size = bytes_per_pixel(canvas.format());
  for (int y = area.top; y < area.bottom; ++y) {
    // A row is blank if its first byte is 0, and every byte equals the next.
    const std::uint8_t* const bytes = canvas.row(y) + area.left * size;
    if (bytes[0] != 0 ||
        std::memcmp(bytes, bytes + 1, static_cast<std::size_t>(area.width() * size - 1)) != 0)
      return true;
  }
  return false;
}

bool is_another_shape(const CanvasView& blank, const CanvasView& expected,
                      const CanvasView& drawn) {
  std::uint64_t unexplained = 0;
  for_each_difference(expected, drawn, [&](int x, int y) {
    const bool only_moved = occurs_nearby(pixel_at(drawn, x, y), expected, x, y) &&
                            occurs_nearby(pixel_at(expected, x, y), drawn, x, y);
    if (!only_moved) ++unexplained;
  });
  return 4 * unexplained > compare_pixels(blank, expected).pixels;
}

Canvas picture_of_difference(const CanvasView& blank, const CanvasView& expected,
                             const CanvasView& drawn) {
  Canvas picture(expected.width(), expected.height(), PixelFormat::rgba32);
  const auto paint = [&picture](int x, int y, Color color) {
    std::memcpy(picture.view().row(y) + x * bytes_per_pixel(PixelFormat::rgba32), &color,
                sizeof(color));
  };
  for (int y = 0; y < expected.height(); ++y) {
    for (int x = 0; x < expected.width(); ++x) {
      paint(x, y, gray(pixel_at(expected, x, y) == 0 ? 0 : 64));
    }
  }
  for_each_difference(expected, drawn, [&](int x, int y) {
    paint(x, y, pixel_at(drawn, x, y) == pixel_at(blank, x, y) ? missing_color : wrong_color);
  });
  return picture;
}

}  // namespace rasterbench::harness
