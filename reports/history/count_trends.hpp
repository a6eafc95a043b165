#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reports/comparison/count_change.hpp"
#include "reports/history/sighting.hpp"

namespace rasterbench::reports {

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
