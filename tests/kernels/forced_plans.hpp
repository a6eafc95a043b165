#pragma once

#include <string>

#include "kernels/planner/plan.hpp"

// The planner gives a small canvas one band and its fastest loop. Tests force the other plans.
namespace rasterbench::kernels::testing {

inline std::string describe(const Plan& plan) {
  const Tiling& tiling = plan.tiling;
  return std::string(name_of(plan.loop)) + " in " + std::to_string(tiling.bands) + " bands of " +
         std::to_string(tiling.band_rows) + " rows and " + std::to_string(tiling.zones) +
         " zones, balanced by " + std::to_string(tiling.balancing_samples) + ", on " +
         std::to_string(tiling.threads) + " threads";
}

}  // namespace rasterbench::kernels::testing
