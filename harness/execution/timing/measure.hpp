#pragma once

#include <limits>
#include <vector>

#include "harness/execution/timing/pass.hpp"
#include "harness/execution/timing/stopwatch.hpp"

namespace rasterbench::harness {

/// How long one case is timed for, at one go.
struct Budget {
  /// A sample is as many passes as fill this time, and at least one.
  double sample_seconds = 0;
  int samples = 3;
  /// No further sample starts once the case has taken this long.
  double most_seconds = std::numeric_limits<double>::infinity();
  /// Whether to keep a new process's troubles out of the times. Its first threads get some
  /// milliseconds to spread over the cores, freed memory is kept for the next pass, and a sample
  /// with a page fault is taken again. A probe goes without, since every build must time in one
  /// way.
  bool settles = false;
};

/// At least one sample. If the budget settles, they have page faults only if every try had.
std::vector<Sample> measure(Pass& pass, const Budget& budget);

}  // namespace rasterbench::harness
