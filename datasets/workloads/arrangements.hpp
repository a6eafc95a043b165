#pragma once

#include <cstddef>
#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

// The same shapes in another order, or in other colours. None of these suits a seed fill, whose
// pixels depend on both.
namespace rasterbench::datasets {

/// Sorted by the top row that each sets on `canvas`. Equals keep their order, and those that miss
/// the canvas come last.
PrimitiveList in_row_order(const PrimitiveList& list, CanvasSize canvas);

PrimitiveList shuffled(const PrimitiveList& list, std::uint64_t seed);

/// In `colors` random opaque colours, each for one run of consecutive primitives. The runs' lengths
/// differ by at most one.
PrimitiveList in_color_runs(const PrimitiveList& list, std::size_t colors, std::uint64_t seed);

}  // namespace rasterbench::datasets
