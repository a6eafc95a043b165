#pragma once

#include <functional>
#include <span>

#include "harness/execution/counter.hpp"

namespace rasterbench::harness {

/// Throws Error if Valgrind failed on every row that it was given.
void require_some_counts(std::span<const reports::Row> rows);

/// Gives each verified row its counts, or else the reason why it has none. Calls `progressed` as
/// each has been counted, before it takes the counts.
void add_counts(std::span<reports::Row> rows, const CountSettings& settings,
                const std::function<void()>& progressed);

}  // namespace rasterbench::harness
