#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

struct PolygonRecipe {
  int count = 1;  ///< On the default canvas.
  int vertices = 3;
  int box_side = 1;  ///< In pixels.
  FillRule rule = FillRule::evenodd;
};

/// Polygons whose vertices fall anywhere in a square box, which falls anywhere on the canvas.
PrimitiveList random_polygons(CanvasSize canvas, std::uint64_t seed, const PolygonRecipe& recipe,
                              ExactCount exact = {});

}  // namespace rasterbench::datasets
