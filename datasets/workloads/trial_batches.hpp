#pragma once

#include <vector>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

namespace rasterbench::datasets {

/// Small, middling and large random primitives of every family that plans.
/// Their sizes and their seed are not those of any workload that is raced.
std::vector<PrimitiveList> trial_batches(CanvasSize canvas);

}  // namespace rasterbench::datasets
