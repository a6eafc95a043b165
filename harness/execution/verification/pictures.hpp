#pragma once

#include "harness/execution/verification/verifier.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// The small pictures that a row carries for the report.
enum class Illustration : std::uint8_t { none, difference, difference_and_workload };

/// For the case that `verifier` has just checked: a close-up of any differing pixels, and pictures
/// of the reference's drawing. A sweep's many points look alike from afar, so they get only a
/// detail.
std::vector<reports::Picture> illustrate(const Verifier& verifier, Illustration illustration,
                                         bool is_sweep_point);

}  // namespace rasterbench::harness
