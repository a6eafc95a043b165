#pragma once

#include <cstddef>

#include "harness/execution/timing/pass.hpp"

namespace rasterbench::harness {

/// Addresses this far apart share a set of the simulated first-level cache.
inline constexpr std::size_t cache_way_bytes = 4096;

/// Whether Valgrind's header was there at the build. Without it, `count_pass` cannot count.
bool is_built_to_count();

/// Makes a pass to warm the simulated caches and predictor, and has Callgrind write a profile of
/// the next. This process must run under `callgrind_command`.
void count_pass(Pass& pass);

}  // namespace rasterbench::harness
