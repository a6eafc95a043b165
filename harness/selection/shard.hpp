#pragma once

#include "harness/selection/plan.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// Cuts `plan` down to shard `number` of `count`, which may leave nothing, and returns the shard's
/// record. A workload stays whole, with its canvases, seeds and sweep values. The split depends on
/// the selection alone, and not on the machine's cores or instruction sets.
reports::Shard keep_shard(Plan& plan, int number, int count);

}  // namespace rasterbench::harness
