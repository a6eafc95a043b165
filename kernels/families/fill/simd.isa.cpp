// Seed fills, on a grid of one bit for each pixel (fill/bit_grid.hpp). Pixels become bits only when
// the fill comes near them, and are painted once it has ended (fill/canvas_link.hpp).
//
// Two methods take turns until no row is left to look at. A sweep advances a broad front, a vector
// of bits at a time (fill/sweep.hpp). A trickle follows a narrow passage, a word at a time
// (fill/trickle.hpp). A fill starts with sweeps, trickles when they gain little, and goes back to
// sweeps when the queue grows long.

#include "kernels/families/fill/simd.hpp"

#include <optional>

#include "kernels/core/memory.hpp"
#include "kernels/families/fill/sweep.hpp"
#include "kernels/families/fill/trickle.hpp"
#include "kernels/simd/arithmetic.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// Nothing if the fill would change no pixel.
template <PixelType Pixel>
std::optional<Opening> opening_of(const FloodFill& fill, Pixel at_seed) {
  if (at_seed == encode<Pixel>(fill.color)) return std::nullopt;
  return Opening{std::bit_cast<Ints>(xsimd::batch<Pixel, Arch>(at_seed)), all_bits};
}

template <PixelType Pixel>
std::optional<Opening> opening_of(const BoundaryFill& fill, Pixel at_seed) {
  if (at_seed == encode<Pixel>(fill.border)) return std::nullopt;
  return Opening{Ints(repeated<Pixel>(fill.border)), 0};
}

template <Neighbors neighbors, PixelType Pixel>
[[gnu::noinline, gnu::flatten]] StackPeak spread(const BitGrid& grid, CanvasLink<Pixel>& canvas,
                                                 Point seed) {
  const ChunkSet chunk = ChunkSet{1} << seed.x / chunk_pixels;
  const std::ptrdiff_t index = grid.index_of(0, seed.y) + seed.x / word_pixels;
  canvas.load(seed.y, chunk);
  grid.reached[index] = Word{1} << seed.x % word_pixels;
  grid.closed[index] |= grid.reached[index];
  StaleRows stale(grid);
  stale.mark_around<neighbors>(seed.y, chunk);
  for (const int y : {seed.y - 1, seed.y + 1, seed.y}) stale.list(y);

  Sweep<Pixel, neighbors> sweep(grid, canvas, stale);
  Trickle<Pixel, neighbors> trickle(grid, canvas, stale);
  while (!stale.empty()) {
    sweep.run();
    trickle.run();
  }
  canvas.finish();
  const auto rows = static_cast<std::size_t>(stale.peak());
  return {rows + trickle.peak(),
          rows * sizeof(GridRow::next_listed) + trickle.peak() * trickle.entry_bytes};
}

template <SeedFill P>
StackPeak draw_fills(const CanvasView& view, std::span<const P> fills) {
  const BitGrid grid(bounds(view), zeroed_scratch(BitGrid::bytes_for(bounds(view))));
  StackPeak peak;
  with_surface(view, bounds(view), [&]<PixelType Pixel>(Surface<Pixel> surface) {
    for (const P& fill : fills) {
      if (!grid.contains(fill.seed)) continue;
      const auto opening = opening_of(fill, surface.get(fill.seed.x, fill.seed.y));
      if (!opening) continue;
      CanvasLink canvas(surface, grid, *opening, Ints(repeated<Pixel>(fill.color)));
      const StackPeak own = fill.neighbors == Neighbors::four
                                ? spread<Neighbors::four>(grid, canvas, fill.seed)
                                : spread<Neighbors::eight>(grid, canvas, fill.seed);
      peak = {std::max(peak.entries, own.entries), std::max(peak.bytes, own.bytes)};
    }
  });
  return peak;
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] StackPeak fill_vectorized<RASTERBENCH_ISA::this_isa>(
    const CanvasView& canvas, std::span<const FloodFill> fills) {
  return RASTERBENCH_ISA::draw_fills(canvas, fills);
}

template <>
[[gnu::flatten]] StackPeak fill_vectorized<RASTERBENCH_ISA::this_isa>(
    const CanvasView& canvas, std::span<const BoundaryFill> fills) {
  return RASTERBENCH_ISA::draw_fills(canvas, fills);
}

}  // namespace rasterbench::kernels
