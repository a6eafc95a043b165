#include "datasets/model/scene_builder.hpp"

#include <string>

#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

void SceneBuilder::set_canvas(CanvasSize canvas) {
  require_valid(canvas);
  const CanvasSize earlier = scene_.canvas.value_or(canvas);
  if (earlier != canvas) {
    throw Error("the canvas is already " + std::to_string(earlier.width) + "x" +
                std::to_string(earlier.height));
  }
  scene_.canvas = canvas;
}

Scene SceneBuilder::finish() && {
  if (lists_.size() > 1) end_run();
  for (const std::unique_ptr<OpenList>& list : lists_) scene_.lists.push_back(list->finish());
  return std::move(scene_);
}

bool SceneBuilder::turn_to(const kernels::Family& family) {
  if (lists_.empty()) return false;
  if (lists_[current_]->family == &family) return true;
  end_run();
  current_ = 0;
  while (current_ < lists_.size() && lists_[current_]->family != &family) ++current_;
  return current_ < lists_.size();
}

void SceneBuilder::end_run() {
  OpenList& list = *lists_[current_];
  scene_.order.insert(scene_.order.end(), list.size() - list.ordered,
                      static_cast<std::uint8_t>(current_));
  list.ordered = list.size();
}

}  // namespace rasterbench::datasets
