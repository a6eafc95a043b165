#include "datasets/workloads/trial_batches.hpp"

#include "datasets/workloads/beziers.hpp"
#include "datasets/workloads/circles.hpp"
#include "datasets/workloads/counts.hpp"
#include "datasets/workloads/lines.hpp"
#include "datasets/workloads/polygons.hpp"
#include "datasets/workloads/strokes.hpp"

namespace rasterbench::datasets {

std::vector<PrimitiveList> trial_batches(CanvasSize canvas) {
  constexpr std::uint64_t seed = 0x7475'6E65;
  std::vector<PrimitiveList> batches;
  // A map's lines are this short.
  batches.push_back(random_lines(canvas, seed, 2, scaled_count(200'000, canvas)));
  for (const auto make : {random_lines, random_aa_lines, random_beziers}) {
    for (const int length : {7, 50, 400}) batches.push_back(make(canvas, seed, length, {}));
  }
  for (const auto& [length, width] : {std::pair(7, 2), {50, 6}, {400, 10}}) {
    batches.push_back(random_thick_lines(canvas, seed, length, width, 2 * outline_pixels));
  }
  for (const auto make : {random_circles, random_discs, random_ellipses, random_filled_ellipses,
                          random_arcs, random_sectors}) {
    for (const int radius : {7, 50, 200}) batches.push_back(make(canvas, seed, radius, {}));
  }
  for (const PolygonRecipe& recipe :
       {PolygonRecipe{40'000, 4, 12}, PolygonRecipe{2000, 8, 100}, PolygonRecipe{100, 32, 400}}) {
    batches.push_back(random_polygons(canvas, seed, recipe));
  }
  return batches;
}

}  // namespace rasterbench::datasets
