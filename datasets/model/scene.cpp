#include "datasets/model/scene.hpp"

#include <algorithm>

namespace rasterbench::datasets {

void Scene::for_each_run(const std::function<void(const PrimitiveList&)>& visit) const {
  if (order.empty()) {
    for (const PrimitiveList& list : lists) visit(list);
  }
  std::vector<std::size_t> visited(lists.size());
  for (auto start = order.begin(); start != order.end();) {
    const std::uint8_t list = *start;
    const auto end = std::find_if(start, order.end(), [list](auto next) { return next != list; });
    const auto count = static_cast<std::size_t>(end - start);
    visit(lists[list].slice(visited[list], count));
    visited[list] += count;
    start = end;
  }
}

}  // namespace rasterbench::datasets
