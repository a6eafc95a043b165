#pragma once

#include <string_view>

#include "harness/selection/sweep.hpp"

namespace rasterbench::harness {

/// "PARAM=V1,V2,...", or "PARAM" for its default values. Throws Error.
Sweep parse_sweep(std::string_view text);

}  // namespace rasterbench::harness
