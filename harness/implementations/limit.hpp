#pragma once

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// A family's ceiling: one thread storing DrawCall::pixels pixels with no geometry at all.
LoadedImplementation limit_implementation(const kernels::Family& family);

}  // namespace rasterbench::harness
