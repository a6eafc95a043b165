#pragma once

#include "harness/selection/race.hpp"

namespace rasterbench::harness {

/// Whether the suite `gate` has this case. Plug-ins join their family's races. A pixel format,
/// thread count or input that the user chose replaces the suite's own.
bool is_gate_benchmark(const Race& race, const Case& the_case, const Selection& selection);

}  // namespace rasterbench::harness
