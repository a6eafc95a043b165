#pragma once

#include "kernels/families/thick_line/strips.hpp"

namespace rasterbench::kernels {

struct SpanThickLine {
  static constexpr std::string_view name = "spans";
  static constexpr std::string_view description =
      "Steps the four borders down the rows, and fills between them";

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const ThickLine& line) {
    Stroke stroke = visible_stroke(line, surface.clip);
    if (stroke.box.empty()) return;
    const Pixel value = encode<Pixel>(line.color);
    if (!stroke.slants) return fill_box(surface, stroke.box, value);

    stroke.trim_rows(surface.clip);
    const Rect box = stroke.box;
    StripRows sides(stroke.sides, box.top);
    StripRows ends(stroke.ends, box.top);
    for (int y = box.top; y < box.bottom; ++y) {
      const auto left = std::max<std::int64_t>({sides.left(), ends.left(), box.left});
      const auto right = std::min<std::int64_t>({sides.right(), ends.right(), box.right});
      if (left < right) surface.fill(y, static_cast<int>(left), static_cast<int>(right), value);
      sides.step_down();
      ends.step_down();
    }
  }
};

}  // namespace rasterbench::kernels
