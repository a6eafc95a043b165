#include <array>
#include <cstdlib>

#include "kernels/core/integers.hpp"
#include "kernels/families/aa_line/aa_line.hpp"

namespace rasterbench::kernels {
namespace {

/// Calls `visit(x, y, weight)` for each pixel inside `clip` whose weight is not 0.
void visit_weights(const AaLine& line, const Rect& clip, auto visit) {
  const std::int64_t dx = std::int64_t{line.to.x} - line.from.x;
  const std::int64_t dy = std::int64_t{line.to.y} - line.from.y;
  const bool along_x = std::abs(dx) >= std::abs(dy);
  const std::int64_t n = std::max<std::int64_t>(std::abs(along_x ? dx : dy), 1);
  const std::int64_t d = std::abs(along_x ? dy : dx);

  const auto visit_pixel = [&](int major, std::int64_t moved, int weight) {
    const int x = along_x ? major : static_cast<int>(line.from.x + (dx < 0 ? -moved : moved));
    const int y = along_x ? static_cast<int>(line.from.y + (dy < 0 ? -moved : moved)) : major;
    if (weight > 0 && clip.contains(x, y)) visit(x, y, weight);
  };

  // Each column, or row, of the clip holds one step at most.
  const Rect box = bounding_box(line).intersection(clip);
  for (int major = along_x ? box.left : box.top; major < (along_x ? box.right : box.bottom);
       ++major) {
    const std::int64_t i = std::abs(std::int64_t{major} - (along_x ? line.from.x : line.from.y));
    const auto [whole, remainder] = floor_divide(i * d, n);
    const auto w = static_cast<int>((2 * remainder * full_weight + n) / (2 * n));
    visit_pixel(major, whole, full_weight - w);
    visit_pixel(major, whole + 1, w);
  }
}

}  // namespace

void cover(const AaLine& line, const Rect& clip, const SpanVisitor& visit) {
  visit_weights(line, clip, [&visit](int x, int y, int /*weight*/) { visit(y, x, x + 1); });
}

void blend_by_rule(const CanvasView& canvas, const Batch& batch, const Execution& /*execution*/) {
  check_limits(batch.as<AaLine>());
  const bool is_gray = canvas.format() == PixelFormat::gray8;
  const int channels = bytes_per_pixel(canvas.format());
  for (const AaLine& line : batch.as<AaLine>()) {
    const Color color = is_gray ? gray(gray_level(line.color)) : line.color;
    const std::array<int, 4> ink = {color.r, color.g, color.b, color.a};
    visit_weights(line, bounds(canvas), [&](int x, int y, int weight) {
      std::uint8_t* const pixel = canvas.row(y) + x * channels;
      for (std::size_t i = 0; i < static_cast<std::size_t>(channels); ++i) {
        pixel[i] = static_cast<std::uint8_t>(
            (ink[i] * weight + pixel[i] * (full_weight - weight) + 127) / full_weight);
      }
    });
  }
}

}  // namespace rasterbench::kernels
