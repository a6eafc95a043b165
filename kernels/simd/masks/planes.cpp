#include "kernels/simd/masks/planes.hpp"

#include <cstring>
#include <utility>

#include "kernels/core/integers.hpp"
#include "kernels/core/memory.hpp"

namespace rasterbench::kernels {
namespace {

constexpr int line_of_bytes = 64;

/// An odd number of cache lines, so that a path's pieces spread over all the cache's sets.
constexpr int strip_bytes(int pixels) {
  return (divide_up(pixels + 2 * plane_margin, line_of_bytes) | 1) * line_of_bytes;
}

/// Pieces OR their empty bytes into whatever lies beside them. So a spare strip and a spare cache
/// line come before and after the planes.
constexpr int guard_bytes(int pitch) { return pitch + line_of_bytes; }

constexpr int plane_bytes(int width, int height) {
  return strip_bytes(width) / strip_steps * strip_bytes(height);
}

constexpr PieceTables make_piece_tables() {
  PieceTables tables{};
  for (std::size_t index = 0; index < tables.shapes.size(); ++index) {
    const std::size_t heading = index / 256;
    std::size_t moved = 0;
    for (std::size_t step = 0; step < strip_steps; ++step) {
      if (step > 0) moved += (index >> step ^ index >> (step - 1)) & 1;
      const std::size_t bit = (heading & heads_backward) != 0 ? 7 - step : step;
      const std::size_t byte = (heading & heads_down) != 0 ? 7 - moved : moved;
      tables.shapes[index] |= std::uint64_t{1} << (8 * byte + bit);
      if (index < tables.steps.size() && (index >> step & 1) != 0)
        tables.steps[index] |= std::uint64_t{0x0101010101010101} << bit;
    }
  }
  return tables;
}

}  // namespace

alignas(line_of_bytes) constinit const PieceTables piece_tables = make_piece_tables();

std::size_t plane_bytes_for(int width, int height) {
  const int spare = guard_bytes(strip_bytes(width)) + guard_bytes(strip_bytes(height));
  return 2 * static_cast<std::size_t>(plane_bytes(width, height)) +
         static_cast<std::size_t>(spare + line_of_bytes);
}

bool planes_fit(int width, int height, int count) {
  const std::size_t bytes = plane_bytes_for(width, height);
  return bytes <= most_plane_bytes &&
         bytes * static_cast<std::size_t>(count) <= most_shared_plane_bytes;
}

std::optional<Planes> open_planes(const Rect& clip, int count) {
  if (!planes_fit(clip.width(), clip.height(), count)) return std::nullopt;
  const std::size_t bytes =
      plane_bytes_for(clip.width(), clip.height()) * static_cast<std::size_t>(count);
  std::uint8_t* const memory = thread_scratch(ScratchUse::zeros, bytes).memory;
  if (memory == nullptr) return std::nullopt;
  // The clip's own bytes then begin at a cache line.
  const int origin = guard_bytes(strip_bytes(clip.height())) + line_of_bytes - plane_margin;
  return Planes{
      .memory = memory,
      .area = clip.grown(plane_margin),
      .shallow = {origin, strip_bytes(clip.height())},
      .steep = {origin + plane_bytes(clip.width(), clip.height()), strip_bytes(clip.width())}};
}

void mark_span(const Planes& planes, int y, int left, int right) {
  const int row = y - planes.area.top;
  std::uint8_t* const strip = planes.memory + planes.steep.offset(row, 0);
  for (int x = left; x < right; ++x)
    strip[x - planes.area.left] |= static_cast<std::uint8_t>(1U << (row & 7));
}

void clear_planes(Planes& planes) {
  const auto clear = [&planes](const Plane& plane, int step, int steps, int position, int bytes) {
    for (int along = step & ~7; along < step + steps; along += strip_steps)
      std::memset(planes.memory + plane.offset(along, position), 0,
                  static_cast<std::size_t>(bytes));
  };
  const Rect marked = std::exchange(planes.marked, {});
  if (marked.empty()) return;
  const int x = marked.left - planes.area.left;
  const int y = marked.top - planes.area.top;
  clear(planes.shallow, x, marked.width(), y, marked.height());
  clear(planes.steep, y, marked.height(), x, marked.width());
}

}  // namespace rasterbench::kernels
