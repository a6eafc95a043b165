#include "datasets/scene/family_workload.hpp"

#include <algorithm>

#include "kernels/core/kernel.hpp"

namespace rasterbench::datasets {

Workload family_workload(const Scene& scene, const kernels::Family& family) {
  const auto is_own = [&family](const PrimitiveList& list) { return &list.family() == &family; };
  Workload workload{.name = "",
                    .canvas = scene.canvas.value_or(default_canvas),
                    .primitives = *std::find_if(scene.lists.begin(), scene.lists.end(), is_own)};
  if (!family.reads_canvas) return workload;
  std::size_t still_to_come = workload.primitives.size();
  scene.for_each_run([&](const PrimitiveList& run) {
    if (is_own(run)) {
      still_to_come -= run.size();
    } else if (still_to_come > 0) {
      workload.backdrop.push_back(run);
    }
  });
  return workload;
}

}  // namespace rasterbench::datasets
