#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

/// The ends and colours of random_lines(), antialiased.
PrimitiveList random_aa_lines(CanvasSize canvas, std::uint64_t seed, int length,
                              ExactCount exact = {});

/// Thick lines on the canvas, in every octant, whose major extent is `length` and whose width is
/// `width` (1 or more) on average. On the default canvas they set about `pixels` pixels.
PrimitiveList random_thick_lines(CanvasSize canvas, std::uint64_t seed, int length, int width,
                                 std::int64_t pixels, ExactCount exact = {});

}  // namespace rasterbench::datasets
