#include "datasets/geo/sketch.hpp"

#include <utility>

#include "datasets/geo/projection.hpp"

namespace rasterbench::datasets {
namespace {

PrimitiveList fitted_edges(const Sketch& sketch, CanvasSize canvas) {
  Bounds bounds;
  for (const Sketch::Edge& edge : sketch.edges) {
    bounds.include(sketch.vertices[edge.from]);
    bounds.include(sketch.vertices[edge.to]);
  }
  const Projection project(bounds, canvas);
  std::vector<Line> lines;
  lines.reserve(sketch.edges.size());
  for (const auto& [from, to, color] : sketch.edges)
    lines.push_back({project(sketch.vertices[from]), project(sketch.vertices[to]), color});
  return PrimitiveList(std::move(lines));
}

PrimitiveList fitted_circles(const Sketch& sketch, CanvasSize canvas) {
  Bounds bounds;
  for (const auto& [center, radius, color] : sketch.circles) {
    bounds.include({center.x - radius, center.y - radius});
    bounds.include({center.x + radius, center.y + radius});
  }
  const Projection project(bounds, canvas);
  std::vector<Circle> circles;
  circles.reserve(sketch.circles.size());
  for (const auto& [center, radius, color] : sketch.circles) {
    const Point pixel = project(center);
    circles.push_back({pixel, project.radius_at(pixel, radius), color});
  }
  return PrimitiveList(std::move(circles));
}

}  // namespace

PrimitiveList fitted_shapes(const Sketch& sketch, CanvasSize canvas) {
  return sketch.circles.empty() ? fitted_edges(sketch, canvas) : fitted_circles(sketch, canvas);
}

}  // namespace rasterbench::datasets
