#pragma once

#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

Implementation builtin_implementation(const kernels::Family& family, const kernels::Kernel& kernel);

/// Every kernel of the registry, in its order.
std::vector<Implementation> builtin_implementations();

}  // namespace rasterbench::harness
