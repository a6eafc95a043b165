#pragma once

#include <cstddef>
#include <optional>

#include "reports/results/race.hpp"

namespace rasterbench::reports {

/// The figure that keeps a race from a precision.
struct Imprecision {
  const Entry* entry = nullptr;
  double reach = 0;  ///< Of its interval, as a share. Infinite with too few rounds for one.
  double floor = 0;  ///< The part of that which more rounds do not lower.
};

/// The widest of the race's ratios to its textbook kernel, or else to its winner, if that reaches
/// past the share `precision`. A lone kernel has no ratio, and its time is judged. Unranked rows do
/// not count, and nor do peers that sat rounds out.
std::optional<Imprecision> imprecision(const Standings& race, double precision);

}  // namespace rasterbench::reports
