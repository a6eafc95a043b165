#pragma once

#include "harness/selection/race.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// Cuts `races` down to the shard, which may leave none, and gives it a hash of what was split. A
/// workload stays whole, with its canvases, seeds and sweep values.
void keep_shard(Races& races, reports::Shard& shard);

}  // namespace rasterbench::harness
