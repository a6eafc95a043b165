#pragma once

#include <vector>

#include "harness/gate/settling.hpp"

namespace rasterbench::harness {

/// Counts the `comparable` changes of `comparison` in both builds, and settles them. It then drops
/// some of its changes, so the pointers are of no more use. Throws Error if Valgrind can run
/// neither build.
void settle_by_counting(Build& base, Build& next, const GateOptions& options,
                        const TimeLimit& limit, const std::vector<reports::Change*>& comparable,
                        reports::Comparison& comparison);

}  // namespace rasterbench::harness
