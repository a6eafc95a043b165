#pragma once

#include <cstdint>
#include <vector>

#include "datasets/geo/map.hpp"
#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

namespace rasterbench::datasets {

/// Lines or circles in the data's own units: a mesh, or a table that is to be fitted.
struct Sketch {
  /// Its ends are indices of vertices.
  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    Color color{};
  };

  struct Ring {
    Position center{};
    double radius = 0;
    Color color{};
  };

  std::vector<Position> vertices{};
  /// A sketch has edges or circles, and never both.
  std::vector<Edge> edges{};
  std::vector<Ring> circles{};
};

/// Its shapes, fitted to `canvas` as a map is. A vertex that no edge uses plays no part.
PrimitiveList fitted_shapes(const Sketch& sketch, CanvasSize canvas);

}  // namespace rasterbench::datasets
