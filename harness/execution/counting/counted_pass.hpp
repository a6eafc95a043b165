#pragma once

#include "harness/execution/timing/pass.hpp"

namespace rasterbench::harness {

/// Whether Valgrind's header was there at the build. Without it, `count_pass` cannot count.
bool is_built_to_count();

/// Makes a pass to warm the simulated caches and predictor, and has Callgrind write a profile of
/// the next. This process must run under `callgrind_command`.
void count_pass(Pass& pass);

}  // namespace rasterbench::harness
