#pragma once

#include "harness/selection/race.hpp"

// The suites that pick single cases. Each has every plug-in kernel on its workloads.
namespace rasterbench::harness {

bool is_gate_benchmark(const Race& race, const Case& the_case, const Selection& selection);
bool is_core_benchmark(const Race& race, const Case& the_case, const Selection& selection);

}  // namespace rasterbench::harness
