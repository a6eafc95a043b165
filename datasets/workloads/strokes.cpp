#include "datasets/workloads/strokes.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "datasets/workloads/lines.hpp"

namespace rasterbench::datasets {

PrimitiveList random_aa_lines(CanvasSize canvas, std::uint64_t seed, int length, ExactCount exact) {
  const PrimitiveList plain = random_lines(canvas, seed, length, exact);
  std::vector<AaLine> lines;
  lines.reserve(plain.size());
  for (const Line& line : plain.batch().as<Line>())
    lines.push_back({line.from, line.to, line.color});
  return PrimitiveList(std::move(lines));
}

PrimitiveList random_thick_lines(CanvasSize canvas, std::uint64_t seed, int length, int width,
                                 std::int64_t pixels, ExactCount exact) {
  Random random(seed);
  // Averaged over the slopes, a line is 8/7 as long as its major extent.
  const std::int64_t pixels_each = (8 * std::int64_t{length} / 7 + 1) * width;
  std::vector<ThickLine> lines(scaled_count(pixels / pixels_each, canvas, exact));
  const int widest = (std::min(canvas.width, canvas.height) - 1) | 1;
  for (ThickLine& thick : lines) {
    thick.width = std::min(random.around(width), widest);
    const int margin = thick.width / 2;
    const Line line =
        random_line(random, {canvas.width - 2 * margin, canvas.height - 2 * margin}, length);
    thick.from = {line.from.x + margin, line.from.y + margin};
    thick.to = {line.to.x + margin, line.to.y + margin};
    thick.color = line.color;
  }
  return PrimitiveList(std::move(lines));
}

}  // namespace rasterbench::datasets
