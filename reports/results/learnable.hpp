#pragma once

#include <cstdint>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

// docs/method.md has the measurement behind these.
inline constexpr std::uint64_t most_learnable_primitives = 4'000;
inline constexpr std::uint64_t most_learnable_pixels = 200'000;

/// Whether a branch predictor could learn the row's batch by heart as pass follows pass. That
/// flatters the kernels that branch. A few large shapes do not count: their time goes to pixels,
/// and little of it to wrong guesses.
inline bool is_learnable(const Row& row) {
  return row.pixels > 0 && row.primitives <= most_learnable_primitives &&
         row.pixels <= most_learnable_pixels;
}

}  // namespace rasterbench::reports
