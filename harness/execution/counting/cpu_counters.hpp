#pragma once

#include "harness/execution/timing/pass.hpp"
#include "reports/results/counts.hpp"

// The real CPU's own counters, where the system lets them be read.
namespace rasterbench::harness {

/// Each event that the CPU offers, for this thread and outside the system's kernel. An event has
/// passes of its own, so none shares a counter, and its least total counts.
reports::Measured measure_events(Pass& pass);

}  // namespace rasterbench::harness
