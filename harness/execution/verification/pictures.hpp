#pragma once

#include "harness/execution/verification/verifier.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// Gives the row that `verifier` has just checked a close-up of any differing pixels and, if it
/// `shows_workload`, pictures of the reference's drawing.
void illustrate(reports::Row& row, const Verifier& verifier, bool shows_workload);

}  // namespace rasterbench::harness
