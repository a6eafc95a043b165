#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

namespace rasterbench::reports {

/// `summarise` of each of `count` consecutive stretches, which are as equal as they can be. With
/// fewer values than that, each is a stretch.
std::vector<double> by_stretches(std::span<const double> values, std::size_t count,
                                 std::invocable<std::span<const double>> auto summarise) {
  std::vector<double> summaries(std::min(count, values.size()));
  for (std::size_t i = 0; i < summaries.size(); ++i) {
    const std::size_t first = i * values.size() / summaries.size();
    summaries[i] =
        summarise(values.first((i + 1) * values.size() / summaries.size()).subspan(first));
  }
  return summaries;
}

}  // namespace rasterbench::reports
