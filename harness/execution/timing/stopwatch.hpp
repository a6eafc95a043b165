#pragma once

#include <cstdint>
#include <functional>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// The mean wall seconds of `passes` calls of Drawing::draw, by Google Benchmark. `before_pass`,
/// unless empty, runs before each call with the clock stopped.
double time_passes(Drawing& drawing, std::int64_t passes, const std::function<void()>& before_pass);

}  // namespace rasterbench::harness
