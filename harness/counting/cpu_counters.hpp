#pragma once

#include <string>

#include "harness/timing/pass.hpp"
#include "reports/results/counts.hpp"

// The real CPU's own counters, through Linux's perf_event_open.
namespace rasterbench::harness {

/// Why this process cannot read them. Empty if it can.
std::string why_no_cpu_counters();

/// Each event that the CPU offers, for this thread and outside the system's kernel. An event has
/// passes of its own, so none shares a counter, and its least total counts.
reports::Measured measure_events(Pass& pass);

}  // namespace rasterbench::harness
