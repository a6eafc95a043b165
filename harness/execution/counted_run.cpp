#include "harness/execution/counted_run.hpp"

#include <fmt/format.h>

#include "harness/selection/countable.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

/// A row that fails under Valgrind alone keeps its check and its times, which the real CPU gave.
void take_counts(reports::Row& row, const reports::Row& counted) {
  if (!counted.counts) {
    row.uncounted = counted.check.message;
  } else if (counted.workload_hash != row.workload_hash) {
    row.uncounted = "under Valgrind, the workload came out differently";
  } else {
    row.counts = counted.counts;
    row.functions = counted.functions;
    row.callgrind_file = counted.callgrind_file;
  }
  if (!row.counts) print_note(fmt::format("{} was not counted: {}", describe(row), row.uncounted));
}

}  // namespace

void require_some_counts(std::span<const reports::Row> rows) {
  std::string reason;
  for (const reports::Row& row : rows) {
    if (row.counts) return;
    if (why_uncountable(row).empty()) reason = row.uncounted;
  }
  if (!reason.empty()) throw Error("--count: no row could be counted: " + reason);
}

void add_counts(std::span<reports::Row> rows, const CountSettings& settings,
                const std::function<void()>& progressed) {
  std::vector<reports::Row*> targets;
  std::vector<reports::Row> countable;
  for (reports::Row& row : rows) {
    if (row.check.status == reports::Status::failed) continue;
    row.uncounted = why_uncountable(row);
    if (!row.uncounted.empty()) continue;
    targets.push_back(&row);
    countable.push_back(row);
  }
  std::size_t done = 0;
  const auto show = [&] {
    show_progress(fmt::format("counting under Valgrind, {} of {} rows done", done, targets.size()));
  };
  show();
  count_rows(countable, settings, [&](std::size_t index, const reports::Row& counted) {
    progressed();
    take_counts(*targets[index], counted);
    ++done;
    show();
  });
}

}  // namespace rasterbench::harness
