#pragma once

#include "datasets/model/scene.hpp"
#include "datasets/model/workload.hpp"

namespace rasterbench::datasets {

/// One family's primitives in `scene`, which must have some. If the family reads the canvas, the
/// other families' primitives that come before its own last are the backdrop.
Workload family_workload(const Scene& scene, const kernels::Family& family);

}  // namespace rasterbench::datasets
