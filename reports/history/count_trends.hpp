#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "reports/comparison/count_change.hpp"

namespace rasterbench::reports {

/// A row of a history, and where it is from.
struct Sighting {
  std::size_t commit = 0;  ///< An index into Trends::commits.
  const Row* row = nullptr;
  const Context* context = nullptr;
};

/// One benchmark's counts at one commit.
struct CountPoint {
  Sighting last{};            ///< The commit's last run. The others would give the same counts.
  bool new_workload = false;  ///< Its hash changed, so it cannot be compared with the last point.
  /// Against the last point, if the verdict is not `same`. Counts have no noise to wait out.
  std::optional<CountChange> step{};
};

/// One benchmark's counts under one setup, on whatever CPUs.
struct CountTrend {
  std::string setup{};  ///< The values of `count_setup_of`, for people.
  std::vector<CountPoint> points{};
};

/// From all the sightings of one benchmark, in the history's order.
std::vector<CountTrend> find_count_trends(std::vector<Sighting> sightings);

}  // namespace rasterbench::reports
