#pragma once

#include "harness/gate/gate.hpp"

namespace rasterbench::harness {

/// For each changed picture: counts its pixels, looks for the smallest scene that shows it, and
/// puts that and an enlargement in the comparison's folder. Whatever goes wrong here, no verdict
/// changes.
void show_changed_pictures(Build& base, Build& next, const GateOptions& options,
                           reports::Comparison& comparison);

}  // namespace rasterbench::harness
