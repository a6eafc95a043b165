#pragma once

#include <span>
#include <string>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// Such as "tiles, avx2, 2 threads". The instruction set is named only if `others` has the kernel
/// on another, and one thread only if it has it on more.
std::string case_label(const Row& row, std::span<const Row* const> others);

}  // namespace rasterbench::reports
