#include "harness/execution/verification/sketch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/execution/verification/close_up.hpp"
#include "harness/execution/verification/difference.hpp"

namespace rasterbench::harness {
namespace {

constexpr int widest_sketch = 29;
constexpr int tallest_sketch = 29;

char mark_of_change(std::uint32_t before, std::uint32_t after) {
  if (before == after) return '.';
  if (after == 0) return '-';
  return before == 0 ? '+' : 'x';
}

/// Where the two differ first, or else where they have their first pixel.
Point focus_of(const CanvasView& first, const CanvasView& second) {
  const Difference difference = compare_pixels(first, second);
  if (difference.pixels > 0) return difference.first;
  return compare_pixels(first, Canvas(first.width(), first.height(), first.format()).view()).first;
}

}  // namespace

std::string sketch_of(const CanvasView& first, const CanvasView& second, const SketchStyle& style) {
  const kernels::Rect whole = kernels::bounds(first);
  kernels::Rect part = style.part.value_or(whole);
  if (part.width() > widest_sketch || part.height() > tallest_sketch)
    part = window_at(part, focus_of(first, second), widest_sketch, tallest_sketch);
  std::string text;
  if (!part.contains(whole)) {
    text = fmt::format("x {} to {}, y {} to {}\n", part.left - style.shift.x,
                       part.right - 1 - style.shift.x, part.top - style.shift.y,
                       part.bottom - 1 - style.shift.y);
  }
  const std::size_t width =
      std::max({static_cast<std::size_t>(part.width()), style.first.size(), style.second.size()}) +
      3;
  const auto add_line = [&](std::string_view one, std::string_view other, std::string_view marks) {
    text += fmt::format("{:{}}{:{}}{}\n", one, width, other, width, marks);
  };
  add_line(style.first, style.second, "- lost, + new, x changed");
  for (int row = 0; row < part.height(); ++row) {
    const int y = style.y_up ? part.bottom - 1 - row : part.top + row;
    std::string one;
    std::string other;
    std::string marks;
    for (int x = part.left; x < part.right; ++x) {
      one += pixel_at(first, x, y) == 0 ? '.' : '#';
      other += pixel_at(second, x, y) == 0 ? '.' : '#';
      marks += mark_of_change(pixel_at(first, x, y), pixel_at(second, x, y));
    }
    add_line(one, other, marks);
  }
  return text;
}

}  // namespace rasterbench::harness
