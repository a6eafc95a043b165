#pragma once

#include <vector>

#include "harness/execution/verification/job.hpp"
#include "kernels/planner/plan.hpp"

namespace rasterbench::harness {

/// What `auto` loses by its choice of a plan.
struct Regret {
  kernels::Plan chosen;
  kernels::Plan best;  ///< Of plans_to_try().
  double ratio = 1;    ///< `auto`'s time, planning included, over that plan's. Never below 1.
};

/// Every loop that the job's family has, in every count of bands and threads that could suit it.
/// The planner's costs play no part in this list.
std::vector<kernels::Plan> plans_to_try(const Job& job, const kernels::Execution& execution);

/// For a family that plans. Throws Error if a plan draws other pixels than `auto`.
Regret measure_regret(const Job& job, const kernels::Execution& execution);

}  // namespace rasterbench::harness
