#include "datasets/workloads/arrangements.hpp"

#include <algorithm>
#include <vector>

#include "datasets/workloads/random.hpp"
#include "datasets/workloads/shuffle.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::datasets {
namespace {

using Picks = std::vector<PrimitiveList::Pick>;

Picks picks_of(const PrimitiveList& list) {
  Picks picks(list.size());
  for (std::size_t index = 0; index < picks.size(); ++index)
    picks[index] = {index, list.batch().color(index)};
  return picks;
}

}  // namespace

PrimitiveList in_row_order(const PrimitiveList& list, CanvasSize canvas) {
  // Only a seed fill's rule reads the canvas.
  std::uint8_t pixel = 0;
  const CanvasView unread(&pixel, 1, 1, PixelFormat::gray8);
  std::vector<int> tops(list.size(), canvas.height);
  for (std::size_t index = 0; index < list.size(); ++index) {
    list.family().cover(
        unread, {0, 0, canvas.width, canvas.height}, list.batch().slice(index, 1),
        [&top = tops[index]](int y, int /*left*/, int /*right*/) { top = std::min(top, y); });
  }
  Picks picks = picks_of(list);
  std::stable_sort(picks.begin(), picks.end(),
                   [&tops](const auto& a, const auto& b) { return tops[a.index] < tops[b.index]; });
  return list.picked(picks);
}

PrimitiveList shuffled(const PrimitiveList& list, std::uint64_t seed) {
  // The seed's own numbers made the primitives, and must not decide their order too.
  Random random(~seed);
  Picks picks = picks_of(list);
  shuffle_portably(picks, [&random] { return random.next(); });
  return list.picked(picks);
}

PrimitiveList in_color_runs(const PrimitiveList& list, std::size_t colors, std::uint64_t seed) {
  Random random(seed);
  std::vector<Color> palette(std::min(colors, list.size()));
  for (Color& color : palette) color = random.color();
  return list.recolored(
      [&](std::size_t index) { return palette[index * palette.size() / list.size()]; });
}

}  // namespace rasterbench::datasets
