#include "datasets/workloads/polygons.hpp"

#include <algorithm>
#include <utility>

#include "datasets/model/list_builder.hpp"
#include "datasets/workloads/random.hpp"

namespace rasterbench::datasets {

PrimitiveList random_polygons(CanvasSize canvas, std::uint64_t seed, const PolygonRecipe& recipe,
                              ExactCount exact) {
  Random random(seed);
  const int width = std::min(recipe.box_side, canvas.width);
  const int height = std::min(recipe.box_side, canvas.height);
  const std::size_t count = scaled_count(recipe.count, canvas, exact);
  ListBuilder<Polygon> polygons;
  polygons.reserve(count, count * static_cast<std::size_t>(recipe.vertices));
  for (std::size_t i = 0; i < count; ++i) {
    const int left = random.between(0, canvas.width - width);
    const int top = random.between(0, canvas.height - height);
    for (int vertex = 0; vertex < recipe.vertices; ++vertex) {
      const int x = random.between(left, left + width - 1);
      polygons.add_point({x, random.between(top, top + height - 1)});
    }
    polygons.end_polygon(random.color(), recipe.rule);
  }
  return std::move(polygons).finish();
}

}  // namespace rasterbench::datasets
