#pragma once

#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace rasterbench::datasets {

/// std::shuffle's order differs between standard libraries. This one depends only on the random
/// numbers that `next` gives.
template <class T>
void shuffle_portably(std::vector<T>& items, std::invocable auto&& next) {
  for (std::size_t count = items.size(); count > 1; --count)
    std::swap(items[count - 1], items[next() % count]);
}

}  // namespace rasterbench::datasets
