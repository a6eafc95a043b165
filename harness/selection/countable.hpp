#pragma once

#include <span>
#include <string>
#include <string_view>

#include "harness/selection/race.hpp"

// Which cases Valgrind can count.
namespace rasterbench::harness {

/// Why Valgrind cannot run a case as it is timed. Empty if it can.
std::string why_uncountable(std::string_view isa, int threads);

inline std::string why_uncountable(const reports::Row& row) {
  return why_uncountable(row.isa, row.threads);
}

/// The best instruction set that both this CPU and Valgrind run.
Isa best_countable_isa();

/// Gives each case that Valgrind cannot run a twin that it can: the same implementation on one
/// thread, and on the best countable instruction set. What the user chose outright stays. A twin is
/// verified and timed like any case, so counts stand beside the times of the very same code.
void add_countable_twins(Race& race, const Selection& selection);

/// Throws Error if there are rows, and Valgrind can count none of them.
void require_countable(std::span<const reports::Row> rows);

}  // namespace rasterbench::harness
