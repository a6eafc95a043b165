#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>

#include "kernels/core/limits.hpp"
#include "kernels/core/rect.hpp"

namespace rasterbench::kernels {

inline constexpr float cache_line_bytes = 64;

/// How much of its bounding box a primitive sets.
enum class Coverage : std::uint8_t {
  stroke,   ///< A path from corner to corner.
  outline,  ///< A path round it.
  area,     ///< Much of it.
};

struct Sample {
  Rect box;
  float parts = 1;        ///< How many pieces it has that each need setting up, such as edges.
  float part_height = 1;  ///< The share of the box's rows that one of them spans.

  /// Whether it has too few cache lines and crossings of rows on the canvas to share out.
  [[nodiscard]] bool is_small_on(const CanvasView& canvas) const {
    const Rect visible = box.intersection(bounds(canvas));
    if (visible.empty()) return true;
    const int across =
        visible.width() * bytes_per_pixel(canvas.format()) / static_cast<int>(cache_line_bytes);
    return static_cast<float>(visible.height()) * (parts + static_cast<float>(across)) < 5000;
  }
};

/// A quick look at a primitive that has not been checked yet. A family may specialise it.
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
  float step_rows = 0;  ///< Likewise for steps.
  float cache_lines = 0;
  // Like `primitives` and `cache_lines`, but one that lies beside the primitive before it counts
  // for little: its pixels are in the cache, and bands skip or take its whole group.
  float scattered = 0;
  float fresh_lines = 0;
  // The rows that the batch lies in.
  int top = std::numeric_limits<int>::max();
  int bottom = 0;

  [[nodiscard]] int rows() const { return std::max(bottom - top, 1); }

  /// Adds `weight` primitives like `sample`, each drawn after one with the box `before`.
  void add(const Sample& sample, const Rect& before, Coverage coverage, const CanvasView& canvas,
           float weight);
};

/// Judges a batch by evenly spaced samples, so that planning stays a small share of drawing.
template <FamilyMember P>
Load estimate_load(const CanvasView& canvas, std::span<const P> batch, Coverage coverage) {
  constexpr std::size_t fewest_to_compare = 4096;  // Neighbours matter little in a small batch.
  const std::size_t spacing = std::max(batch.size() / 32, std::min<std::size_t>(batch.size(), 8));
  Load load;
  for (std::size_t index = spacing / 2; index < batch.size(); index += spacing) {
    const Rect before = batch.size() < fewest_to_compare ? Rect{} : sample_of(batch[index - 1]).box;
    load.add(sample_of(batch[index]), before, coverage, canvas, static_cast<float>(spacing));
  }
  // A few samples say little about where the other primitives lie.
  if (batch.size() > 1 && batch.size() < 16 * spacing) {
    load.top = 0;
    load.bottom = canvas.height();
  }
  return load;
}

}  // namespace rasterbench::kernels
