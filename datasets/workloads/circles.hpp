#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

// Shapes on the canvas whose radius is `radius` (from 0 to max_radius) on average.
PrimitiveList random_circles(CanvasSize canvas, std::uint64_t seed, int radius,
                             ExactCount exact = {});
PrimitiveList random_discs(CanvasSize canvas, std::uint64_t seed, int radius,
                           ExactCount exact = {});

// The same, with the two radii drawn independently.
PrimitiveList random_ellipses(CanvasSize canvas, std::uint64_t seed, int radius,
                              ExactCount exact = {});
PrimitiveList random_filled_ellipses(CanvasSize canvas, std::uint64_t seed, int radius,
                                     ExactCount exact = {});

// Parts of such circles and discs, with any start and any sweep short of a turn, in hundredths of a
// degree.
PrimitiveList random_arcs(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact = {});
PrimitiveList random_sectors(CanvasSize canvas, std::uint64_t seed, int radius,
                             ExactCount exact = {});

}  // namespace rasterbench::datasets
