#pragma once

#include <cstdint>
#include <functional>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

struct Sample {
  double seconds = 0;             ///< The mean wall time of its passes.
  std::uint64_t page_faults = 0;  ///< In all of its passes, on any thread.
};

/// Times `passes` calls of Drawing::draw, by Google Benchmark. `before_pass`, unless empty, runs
/// before each call with the clock stopped.
Sample time_passes(Drawing& drawing, std::int64_t passes, const std::function<void()>& before_pass);

}  // namespace rasterbench::harness
