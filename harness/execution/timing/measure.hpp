#pragma once

#include <limits>
#include <vector>

#include "harness/execution/timing/pass.hpp"

namespace rasterbench::harness {

/// How long one case is timed for, at one go.
struct Budget {
  /// A sample is as many passes as fill this time, and at least one.
  double sample_seconds = 0;
  int samples = 3;
  /// No further sample starts once the case has taken this long.
  double most_seconds = std::numeric_limits<double>::infinity();
  /// Whether a library's first threads get some milliseconds to spread over the cores beforehand.
  bool settles_threads = false;
};

/// The wall seconds of one pass in each sample, of which there is at least one.
std::vector<double> measure(Pass& pass, const Budget& budget);

}  // namespace rasterbench::harness
