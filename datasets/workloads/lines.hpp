#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"
#include "datasets/workloads/counts.hpp"
#include "datasets/workloads/random.hpp"

namespace rasterbench::datasets {

/// One of random_lines().
Line random_line(Random& random, CanvasSize canvas, int length);

/// Lines on the canvas, in every octant, whose major extent is `length` (0 or more) on average.
PrimitiveList random_lines(CanvasSize canvas, std::uint64_t seed, int length,
                           ExactCount exact = {});

/// As random_lines, with |dy / dx| as near to `slope` (0 or more) as whole pixels allow.
PrimitiveList sloped_lines(CanvasSize canvas, std::uint64_t seed, int length, double slope,
                           ExactCount exact = {});

/// As random_lines, for a canvas that fits the first-level cache. It must be at least 3x3.
PrimitiveList cached_lines(CanvasSize canvas, std::uint64_t seed, int length,
                           ExactCount exact = {});

/// Lines with ends anywhere in a centred box three times as wide and high as the canvas.
PrimitiveList clipped_lines(CanvasSize canvas, std::uint64_t seed, ExactCount exact = {});

}  // namespace rasterbench::datasets
