#include "datasets/scene/family_workload.hpp"

#include "datasets/scene/reader.hpp"
#include "datasets/scene/writer.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::datasets {
namespace {

/// By way of scene text, the one form that every family has and that can be joined.
PrimitiveList concatenate(std::span<const PrimitiveList> lists) {
  if (lists.size() == 1) return lists.front();
  std::string text;
  for (const PrimitiveList& list : lists) text += scene_text(list.batch());
  return parse_scene(text).lists.front();
}

}  // namespace

Workload family_workload(const Scene& scene, const kernels::Family& family) {
  std::vector<PrimitiveList> own;
  std::vector<PrimitiveList> others;
  std::ptrdiff_t backdrop_size = 0;
  for (const PrimitiveList& list : scene.lists) {
    const bool is_own = &list.family() == &family;
    (is_own ? own : others).push_back(list);
    if (is_own && family.reads_canvas) backdrop_size = std::ssize(others);
  }
  return {.name = "",
          .canvas = scene.canvas.value_or(default_canvas),
          .backdrop = {others.begin(), others.begin() + backdrop_size},
          .primitives = concatenate(own)};
}

}  // namespace rasterbench::datasets
