#pragma once

#include <memory>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// A kernel of the library. It plans with `costs`, or else the built-in ones.
LoadedImplementation builtin_implementation(const kernels::Family& family,
                                            const kernels::Kernel& kernel,
                                            const std::shared_ptr<const kernels::Costs>& costs);

}  // namespace rasterbench::harness
