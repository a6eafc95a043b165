#pragma once

#include <span>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// Throws Error for a plug-in kernel that is not from harness/study/standalone/plugin.cpp.
void require_builds(std::span<const Implementation> registry);

}  // namespace rasterbench::harness
