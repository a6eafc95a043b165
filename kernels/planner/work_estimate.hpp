#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <cstdlib>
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

/// A rough size of a batch, good enough to choose how to draw it. The floats are sums over its
/// primitives.
struct WorkEstimate {
  Coverage coverage = Coverage::stroke;
  float primitives = 0;
  float parts = 0;
  float steps = 0;  ///< Along a path, or the rows of an area's parts.
  // Those of a dense plot, which Loop::masks joins into upright runs.
  float joined_parts = 0;
  float joined_steps = 0;
  float crowded_parts = 0;  ///< The others that begin within a piece of the one before.
  /// Those of the same size as the one before, whose branches the CPU has just seen.
  float repeated_parts = 0;
  float cache_lines = 0;
  // The parts that bands must handle one by one, and those parts' rows. A detailed outline's edges
  // are so short that a band passes over them a vector at a time.
  float binned_parts = 0;
  float binned_rows = 0;
  float widths = 0;
  float heights = 0;
  // How far each primitive lies from the one before. These tell how well ordered the batch is.
  float hops_across = 0;
  float hops_down = 0;
  Rect extent{};
  std::size_t run_length = 1;  ///< Of a usual run of one colour.

  [[nodiscard]] float mean(float sum) const { return sum / std::max(primitives, 1.0F); }
  [[nodiscard]] int rows() const { return std::max(extent.height(), 1); }

  /// Adds `weight` primitives like `sample`. `before` is the box of the one drawn before, if known.
  void add(const Sample& sample, const Rect& before, const CanvasView& canvas, float weight);
};

inline void WorkEstimate::add(const Sample& sample, const Rect& before, const CanvasView& canvas,
                              float weight) {
  primitives += weight;
  parts += weight * sample.parts;
  const float binned = weight * sample.parts * std::clamp(4 * sample.part_height, 0.1F, 1.0F);
  binned_parts += binned;
  const Rect box = sample.box.intersection(bounds(canvas));
  if (box.empty()) return;
  extent = extent.joined(box);
  auto width = static_cast<float>(box.width());
  auto rows = static_cast<float>(box.height());
  widths += weight * width;
  heights += weight * rows;
  binned_rows += binned * rows * sample.cut_waste;

  // Two places at random are a third of the canvas apart.
  const Rect last = before.intersection(bounds(canvas));
  const bool is_known = !last.empty();
  const int across = is_known ? std::abs(box.left - last.left) : canvas.width() / 3;
  const int down = is_known ? std::abs(box.top - last.top) : canvas.height() / 3;
  hops_across += weight * static_cast<float>(across);
  hops_down += weight * static_cast<float>(down);
  if (is_known && box.width() == last.width() && box.height() == last.height())
    repeated_parts += weight;
  if (is_known && across <= 1 && box.width() <= 2) {
    joined_parts += weight;
    joined_steps += weight * rows;
  } else if (is_known && std::max(across, down) < 8) {
    crowded_parts += weight;
  }

  width *= sample.fill;
  if (coverage == Coverage::stroke && !bounds(canvas).contains(sample.box)) {
    // On average, as much of a stroke shows as of its box.
    const float wider = sample.width() / static_cast<float>(box.width());
    width *= rows / sample.height();
    rows /= wider;
  }
  const float lines_across =
      width * static_cast<float>(bytes_per_pixel(canvas.format())) / cache_line_bytes;
  const float whole_box = rows * (1 + lines_across);
  if (coverage == Coverage::area) {
    steps += weight * rows * sample.parts * sample.part_height;
    cache_lines += weight * whole_box;
  } else {
    // A stroke takes a step for each pixel of its longer side. An outline takes them along both.
    const bool is_outline = coverage == Coverage::outline;
    steps += weight * (is_outline ? (width + rows) / 2 : std::max(width, rows));
    cache_lines += weight * std::min(whole_box, (is_outline ? 2.0F : 1.0F) * (rows + lines_across));
  }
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

/// Judges a batch by a few samples, so that planning stays a small share of drawing.
template <FamilyMember P>
WorkEstimate estimate_work(const CanvasView& canvas, std::span<const P> batch, Coverage coverage) {
  constexpr std::size_t fewest_to_compare = 1024;  // Neighbours matter little in a small batch.
  const std::size_t spacing = std::max(batch.size() / 32, std::min<std::size_t>(batch.size(), 32));
  WorkEstimate work = {coverage};
  if (batch.size() <= 1) {
    if (!batch.empty()) work.add(sample_of(batch.front()), {}, canvas, 1);
    return work;
  }
  const std::size_t samples = batch.size() / spacing;
  const float weight = static_cast<float>(batch.size()) / static_cast<float>(samples);
  const std::size_t heavy = add_heavy_primitives(work, canvas, batch);
  for (std::size_t sample = 0; sample < samples; ++sample) {
    // Evenly spaced ones could all meet a mesh or a plot at the same place in its pattern.
    const std::size_t index = sample * spacing + ((sample + 1) * 159 % 256 * spacing >> 8);
    if (parts_of(batch[index]) >= heavy) continue;
    const Rect before = batch.size() < fewest_to_compare ? Rect{} : sample_of(batch[index - 1]).box;
    work.add(sample_of(batch[index]), before, canvas, weight);
  }
  // A few samples say little about where the other primitives lie.
  if (batch.size() < 16 * spacing) work.extent = bounds(canvas);
  return work;
}

}  // namespace rasterbench::kernels
