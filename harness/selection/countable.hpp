#pragma once

#include <span>
#include <string>
#include <string_view>

#include "rasterbench/isa.hpp"
#include "reports/results/results.hpp"

// Which cases Valgrind can count.
namespace rasterbench::harness {

/// Why Valgrind cannot run a case as it is timed. Empty if it can.
std::string why_uncountable(std::string_view isa, int threads);

inline std::string why_uncountable(const reports::Row& row) {
  return why_uncountable(row.isa, row.threads);
}

/// The best instruction set that both this CPU and Valgrind run.
Isa best_countable_isa();

/// Throws Error if there are rows, and Valgrind can count none of them.
void require_countable(std::span<const reports::Row> rows);

}  // namespace rasterbench::harness
