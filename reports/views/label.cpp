#include "reports/views/label.hpp"

#include "reports/views/text.hpp"

namespace rasterbench::reports {

std::string case_label(const Row& row, std::span<const Row* const> others) {
  bool names_isa = false;
  bool names_threads = row.threads > 1;
  for (const Row* other : others) {
    if (other->kernel != row.kernel) continue;
    names_isa = names_isa || other->isa != row.isa;
    names_threads = names_threads || other->threads != row.threads;
  }
  std::string label = row.kernel;
  if (names_isa) label += ", " + row.isa;
  if (names_threads) label += ", " + format_count(static_cast<std::size_t>(row.threads), "thread");
  return label;
}

}  // namespace rasterbench::reports
