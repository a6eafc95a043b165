#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <limits>
#include <span>

#include "kernels/core/limits.hpp"
#include "kernels/core/rect.hpp"
#include "kernels/machine/caches.hpp"
#include "kernels/tiles/sample.hpp"

namespace rasterbench::kernels {

/// How much of its bounding box a primitive sets.
enum class Coverage : std::uint8_t {
  stroke,   ///< A path from corner to corner.
  outline,  ///< A path round it.
  area,     ///< Much of it.
};

template <FamilyMember P>
Sample sample_of(const P& primitive) {
  return {Limits<P>::quick_check({&primitive, 1}) ? bounding_box(primitive) : Rect{}};
}

/// A rough size of a batch, good enough to choose how to cut it up. Each is a sum over primitives.
struct WorkEstimate {
  Coverage coverage = Coverage::stroke;
  float primitives = 0;
  float parts = 0;
  float steps = 0;      ///< Along a path, or the rows of an area's parts.
  float part_rows = 0;  ///< Parts times rows: how many of them bands of one row would cut.
  // The shares of `parts` and `part_rows` that bands need not pay for. A detailed outline's edges
  // are so short that a band passes over them a vector at a time.
  float skimmed_parts = 0;
  float skimmed_part_rows = 0;
  float step_rows = 0;  ///< Like `part_rows`, for steps.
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
  void add(const Sample& sample, const Rect& before, const CanvasView& canvas, float weight);
};

/// As the strokes of a letter or a coast do.
inline bool follows(const Rect& box, const Rect& before) {
  constexpr int nearby = 32;
  return !before.empty() && !box.empty() && std::max(box.width(), box.height()) <= nearby &&
         !box.grown(nearby).intersection(before).empty();
}

/// A stroke takes a step for each pixel of its longer side. An outline takes them along both.
inline float path_steps(Coverage coverage, float width, float rows) {
  return coverage == Coverage::outline ? (width + rows) / 2 : std::max(width, rows);
}

inline void WorkEstimate::add(const Sample& sample, const Rect& before, const CanvasView& canvas,
                              float weight) {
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
  const float skimmed = weight * sample.parts * std::clamp(1 - 4 * sample.part_height, 0.0F, 0.9F);
  skimmed_parts += skimmed;
  skimmed_part_rows += skimmed * rows;
  if (coverage == Coverage::stroke && !bounds(canvas).contains(sample.box)) {
    // On average, as much of a stroke shows as of its box.
    const float wider = sample.width() / static_cast<float>(box.width());
    width *= rows / sample.height();
    rows /= wider;
  }
  const bool is_area = coverage == Coverage::area;
  const float own_steps =
      is_area ? rows * sample.parts * sample.part_height : path_steps(coverage, width, rows);
  steps += weight * own_steps;
  step_rows += weight * own_steps * static_cast<float>(box.height());

  const float across =
      width * static_cast<float>(bytes_per_pixel(canvas.format())) / cache_line_bytes;
  const float whole_box = rows * (1 + across);
  const float sides = coverage == Coverage::outline ? 2 : 1;
  const float lines = weight * (is_area ? whole_box : std::min(whole_box, sides * (rows + across)));
  cache_lines += lines;
  fresh_lines += freshness * lines;
}

/// Samples would miss the few primitives that hold most of the parts, as a map's continents do. So
/// these are all added. Returns how many parts make a primitive one of them.
template <FamilyMember P>
std::size_t add_heavy_primitives(WorkEstimate& work, const CanvasView& canvas,
                                 std::span<const P> batch) {
  constexpr std::size_t longest_searched = 8192;
  constexpr std::size_t most_added = 64;
  if (!std::same_as<P, Polygon> || batch.size() > longest_searched)
    return std::numeric_limits<std::size_t>::max();
  std::size_t parts = 0;
  for (const P& primitive : batch) parts += parts_of(primitive);
  const std::size_t heavy = std::max<std::size_t>(parts / most_added, 128);
  for (std::size_t i = 0; i < batch.size() && parts >= heavy; ++i) {
    if (parts_of(batch[i]) >= heavy) work.add(sample_of(batch[i]), {}, canvas, 1);
  }
  return heavy;
}

/// Judges a batch by evenly spaced samples, so that planning stays a small share of drawing.
template <FamilyMember P>
WorkEstimate estimate_work(const CanvasView& canvas, std::span<const P> batch, Coverage coverage) {
  constexpr std::size_t fewest_to_compare = 4096;  // Neighbours matter little in a small batch.
  const std::size_t spacing = std::max(batch.size() / 32, std::min<std::size_t>(batch.size(), 8));
  WorkEstimate work = {coverage};
  if (batch.empty()) return work;
  const std::size_t samples = (batch.size() - 1 - spacing / 2) / spacing + 1;
  const float weight = static_cast<float>(batch.size()) / static_cast<float>(samples);
  const std::size_t heavy = add_heavy_primitives(work, canvas, batch);
  for (std::size_t index = spacing / 2; index < batch.size(); index += spacing) {
    if (parts_of(batch[index]) >= heavy) continue;
    const Rect before = batch.size() < fewest_to_compare ? Rect{} : sample_of(batch[index - 1]).box;
    work.add(sample_of(batch[index]), before, canvas, weight);
  }
  // A few samples say little about where the other primitives lie.
  if (batch.size() > 1 && batch.size() < 16 * spacing) {
    work.top = 0;
    work.bottom = canvas.height();
  }
  return work;
}

}  // namespace rasterbench::kernels
