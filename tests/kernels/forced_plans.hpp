#pragma once

#include <string>
#include <vector>

#include "kernels/planner/plan.hpp"
#include "kernels/simd/blocks/band.hpp"

// The planner gives a small canvas one band and its fastest loop. Tests force the other plans.
namespace rasterbench::kernels::testing {

/// The loops that a plan could choose with `isa`.
inline std::vector<Loop> loops_for(const Family& family, PixelFormat format, Isa isa) {
  std::vector<Loop> loops = {Loop::scalar, Loop::simd};
  if (family.planning->has_blocks && suits_blocks(format, isa)) loops.push_back(Loop::blocks);
  return loops;
}

inline std::string describe(const Plan& plan) {
  const Tiling& tiling = plan.tiling;
  return std::string(name_of(plan.loop)) + " in " + std::to_string(tiling.bands) + " bands of " +
         std::to_string(tiling.band_rows) + " rows and " + std::to_string(tiling.zones) +
         " zones, balanced by " + std::to_string(tiling.balancing_samples);
}

}  // namespace rasterbench::kernels::testing
