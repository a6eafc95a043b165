#pragma once

#include <cstdint>

#include "harness/study/trace/steps.hpp"
#include "kernels/core/observer.hpp"

namespace rasterbench::harness {

/// Where a line stands after `steps`, as a pupil works it out with fractions, and the pixel that
/// this rounds to.
ExactStep exact_step(const Line& line, std::int64_t steps, kernels::Rounding rounding);

}  // namespace rasterbench::harness
