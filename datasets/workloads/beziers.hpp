#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

/// Quadratics and cubics on the canvas, with ends as in random_lines(). Along each axis, their
/// other control points lie within `length` of the middle between the ends.
PrimitiveList random_beziers(CanvasSize canvas, std::uint64_t seed, int length,
                             ExactCount exact = {});

}  // namespace rasterbench::datasets
