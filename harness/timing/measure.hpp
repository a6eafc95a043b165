#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "harness/verification/job.hpp"

namespace rasterbench::harness {

/// How long one case is timed for, at one go.
struct Budget {
  /// A sample is as many passes as fill this time, and at least one.
  double sample_seconds = 0;
  int samples = 3;
  /// No further sample starts once the case has taken this long.
  double most_seconds = std::numeric_limits<double>::infinity();
};

/// The wall seconds of one pass in each sample, of which there is at least one. The case must have
/// passed Verifier::check on this job, and `pixels` is count_pixels(job).
std::vector<double> measure(const Job& job, Canvas& canvas, std::uint64_t pixels,
                            const Case& the_case, const Budget& budget);

}  // namespace rasterbench::harness
