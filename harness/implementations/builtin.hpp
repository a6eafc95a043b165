#pragma once

#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

Implementation builtin_implementation(const kernels::Family& family, const kernels::Kernel& kernel,
                                      const std::shared_ptr<const kernels::Costs>& costs = {});

/// Every kernel of the registry, in its order. They plan with `costs`, or the built-in ones.
std::vector<Implementation> builtin_implementations(
    const std::shared_ptr<const kernels::Costs>& costs = {});

}  // namespace rasterbench::harness
