#include "kernels/tiles/load.hpp"

namespace rasterbench::kernels {
namespace {

/// As the strokes of a letter or a coast do.
bool follows(const Rect& box, const Rect& before) {
  constexpr int nearby = 32;
  return !before.empty() && !box.empty() && std::max(box.width(), box.height()) <= nearby &&
         !box.grown(nearby).intersection(before).empty();
}

}  // namespace

void Load::add(const Sample& sample, const Rect& before, Coverage coverage,
               const CanvasView& canvas, float weight) {
  primitives += weight;
  parts += weight * sample.parts;
  const Rect box = sample.box.intersection(bounds(canvas));
  const float freshness = follows(box, before) ? 0.25F : 1;
  scattered += freshness * weight;
  if (box.empty()) return;
  top = std::min(top, box.top);
  bottom = std::max(bottom, box.bottom);
  const auto width = static_cast<float>(box.width());
  const auto rows = static_cast<float>(box.height());
  const bool is_area = coverage == Coverage::area;
  const float own_steps =
      is_area ? rows * sample.parts * sample.part_height : std::max(width, rows);
  steps += weight * own_steps;
  part_rows += weight * sample.parts * rows;
  step_rows += weight * own_steps * rows;

  const float across =
      width * static_cast<float>(bytes_per_pixel(canvas.format())) / cache_line_bytes;
  const float whole_box = rows * (1 + across);
  const float sides = coverage == Coverage::outline ? 2 : 1;
  const float lines = weight * (is_area ? whole_box : std::min(whole_box, sides * (rows + across)));
  cache_lines += lines;
  fresh_lines += freshness * lines;
}

}  // namespace rasterbench::kernels
