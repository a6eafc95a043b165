#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>

#include "kernels/core/limits.hpp"
#include "kernels/core/rect.hpp"
#include "kernels/tiles/sample.hpp"

namespace rasterbench::kernels {

inline constexpr float cache_line_bytes = 64;

/// How much of its bounding box a primitive sets.
enum class Coverage : std::uint8_t {
  stroke,   ///< A path from corner to corner.
  outline,  ///< A path round it.
  area,     ///< Much of it.
};

template <FamilyMember P>
Sample sample_of(const P& primitive) {
  return {Limits<P>::screen({&primitive, 1}) ? bounding_box(primitive) : Rect{}};
}

/// A rough size of a batch, good enough to choose how to cut it up. Each is a sum over primitives.
struct Load {
  float primitives = 0;
  float parts = 0;
  float steps = 0;      ///< Along a path's longer side, or the rows of an area's parts.
  float part_rows = 0;  ///< Parts times rows: how many of them bands of one row would cut.
  float cache_lines = 0;
  // Like `primitives` and `cache_lines`, but one that lies beside the primitive before it counts
  // for little: its pixels are in the cache, and bands skip or take its whole group.
  float scattered = 0;
  float fresh_lines = 0;
  // The rows that the batch lies in.
  int top = std::numeric_limits<int>::max();
  int bottom = 0;

  [[nodiscard]] int rows() const { return std::max(bottom - top, 1); }
  /// Of a primitive.
  [[nodiscard]] float mean_rows() const { return part_rows / std::max(parts, 1.0F); }

  /// Adds `weight` primitives like `sample`, each drawn after one with the box `before`.
  void add(const Sample& sample, const Rect& before, Coverage coverage, const CanvasView& canvas,
           float weight);
};

/// As the strokes of a letter or a coast do.
inline bool follows(const Rect& box, const Rect& before) {
  constexpr int nearby = 32;
  return !before.empty() && !box.empty() && std::max(box.width(), box.height()) <= nearby &&
         !box.grown(nearby).intersection(before).empty();
}

inline void Load::add(const Sample& sample, const Rect& before, Coverage coverage,
                      const CanvasView& canvas, float weight) {
  primitives += weight;
  parts += weight * sample.parts;
  const Rect box = sample.box.intersection(bounds(canvas));
  const float freshness = follows(box, before) ? 0.25F : 1;
  scattered += freshness * weight;
  if (box.empty()) return;
  top = std::min(top, box.top);
  bottom = std::max(bottom, box.bottom);
  auto width = static_cast<float>(box.width()) * sample.fill;
  auto rows = static_cast<float>(box.height());
  part_rows += weight * sample.parts * rows;
  if (coverage == Coverage::stroke && !bounds(canvas).contains(sample.box)) {
    // On average, as much of a stroke shows as of its box.
    const float wider = static_cast<float>(sample.box.width()) / static_cast<float>(box.width());
    width *= rows / static_cast<float>(sample.box.height());
    rows /= wider;
  }
  const bool is_area = coverage == Coverage::area;
  steps += weight * (is_area ? rows * sample.parts * sample.part_height : std::max(width, rows));

  const float across =
      width * static_cast<float>(bytes_per_pixel(canvas.format())) / cache_line_bytes;
  const float whole_box = rows * (1 + across);
  const float sides = coverage == Coverage::outline ? 2 : 1;
  const float lines = weight * (is_area ? whole_box : std::min(whole_box, sides * (rows + across)));
  cache_lines += lines;
  fresh_lines += freshness * lines;
}

/// Judges a batch by evenly spaced samples, so that planning stays a small share of drawing.
template <FamilyMember P>
Load estimate_load(const CanvasView& canvas, std::span<const P> batch, Coverage coverage) {
  constexpr std::size_t fewest_to_compare = 4096;  // Neighbours matter little in a small batch.
  const std::size_t spacing = std::max(batch.size() / 32, std::min<std::size_t>(batch.size(), 8));
  Load load;
  if (batch.empty()) return load;
  const std::size_t samples = (batch.size() - 1 - spacing / 2) / spacing + 1;
  const float weight = static_cast<float>(batch.size()) / static_cast<float>(samples);
  for (std::size_t index = spacing / 2; index < batch.size(); index += spacing) {
    const Rect before = batch.size() < fewest_to_compare ? Rect{} : sample_of(batch[index - 1]).box;
    load.add(sample_of(batch[index]), before, coverage, canvas, weight);
  }
  // A few samples say little about where the other primitives lie.
  if (batch.size() > 1 && batch.size() < 16 * spacing) {
    load.top = 0;
    load.bottom = canvas.height();
  }
  return load;
}

}  // namespace rasterbench::kernels
