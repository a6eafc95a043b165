#include <cstdint>
#include <new>
#include <queue>
#include <vector>

#include "kernels/core/memory.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/families/fill/fill.hpp"

namespace rasterbench::kernels {
namespace {

template <PixelType Pixel>
bool belongs(const FloodFill& /*fill*/, Pixel value, Pixel at_seed) {
  return value == at_seed;
}

template <PixelType Pixel>
bool belongs(const BoundaryFill& fill, Pixel value, Pixel /*at_seed*/) {
  return value != encode<Pixel>(fill.border);
}

/// A breadth-first search that judges each pixel once, before it is visited.
template <PixelType Pixel, SeedFill P>
void search_from_seed(Surface<Pixel> canvas, const P& fill, const Rect& clip,
                      const SpanVisitor& visit) {
  if (!canvas.clip.contains(fill.seed.x, fill.seed.y)) return;
  const Pixel at_seed = canvas.get(fill.seed.x, fill.seed.y);
  const auto width = static_cast<std::size_t>(canvas.clip.width());
  std::vector<bool> judged(width * static_cast<std::size_t>(canvas.clip.height()));
  std::queue<Point> found;
  const auto judge = [&](int x, int y) {
    if (!canvas.clip.contains(x, y)) return;
    auto was_judged = judged[static_cast<std::size_t>(y) * width + static_cast<std::size_t>(x)];
    if (was_judged) return;
    was_judged = true;
    if (belongs(fill, canvas.get(x, y), at_seed)) found.push({x, y});
  };
  for (judge(fill.seed.x, fill.seed.y); !found.empty(); found.pop()) {
    const auto [x, y] = found.front();
    if (clip.contains(x, y)) visit(y, x, x + 1);
    for (const int side : {-1, 1}) {
      judge(x + side, y);
      judge(x, y + side);
      if (fill.neighbors == Neighbors::four) continue;
      judge(x + side, y - 1);
      judge(x + side, y + 1);
    }
  }
}

}  // namespace

template <SeedFill P>
void cover_from_seed(const CanvasView& canvas, const Rect& clip, const Batch& primitive,
                     const SpanVisitor& visit) {
  try {
    with_surface(canvas, bounds(canvas), [&](auto surface) {
      search_from_seed(surface, primitive.as<P>().front(), clip, visit);
    });
  } catch (const std::bad_alloc&) {
    throw_out_of_memory();
  }
}

template void cover_from_seed<FloodFill>(const CanvasView&, const Rect&, const Batch&,
                                         const SpanVisitor&);
template void cover_from_seed<BoundaryFill>(const CanvasView&, const Rect&, const Batch&,
                                            const SpanVisitor&);

}  // namespace rasterbench::kernels
