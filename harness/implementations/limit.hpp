#pragma once

#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// For each family, "limit": one thread storing DrawCall::pixels pixels with no geometry at all.
std::vector<Implementation> limit_implementations();

}  // namespace rasterbench::harness
