#include "harness/gate/probe.hpp"

#include <limits>

#include "harness/execution/counting/counter.hpp"
#include "harness/execution/executor.hpp"
#include "harness/selection/countable.hpp"

namespace rasterbench::harness {
namespace {

/// The budget is cut into this many parts a row: three samples, calibration and the first pass.
constexpr double parts_of_a_budget = 5;

bool is_gated(const Implementation& implementation, bool plugins_only) {
  if (implementation.role == reports::Role::plugin) return true;
  return !plugins_only && implementation.role == reports::Role::builtin &&
         !implementation.is_reference();
}

}  // namespace

std::vector<reports::Row> answer_probe(ProbeRequest request) {
  // The gate starts a probe for each question, and so is what isolates a crash and keeps the time.
  Executor executor({.isolates = false});
  Selection& selection = request.selection;
  selection.without_peers = true;
  selection.warns_of_inputs = request.task == ProbeTask::list;
  if (request.task == ProbeTask::hello) {
    executor.implementations(selection);
    return {};
  }
  Races races = executor.resolve(selection).races;
  keep_cases(races, [&request](const Race& /*race*/, const Case& the_case) {
    return is_gated(the_case.implementation, request.plugins_only);
  });
  std::vector<CaseRow> entries = case_rows(races);

  if (request.task == ProbeTask::verify) {
    entries.clear();
    for (const Race& race : races) {
      for (const CaseRow& entry :
           executor.verify(race, request.pictures ? &*request.pictures : nullptr))
        entries.push_back(entry);
    }
  } else if (request.task == ProbeTask::time) {
    const double parts = parts_of_a_budget * static_cast<double>(entries.size());
    for (CaseRow& entry : entries)
      entry.row.seconds = executor.time(entry, {request.milliseconds / 1000.0 / parts});
  } else if (request.task == ProbeTask::count) {
    require_countable(rows_of(entries));
    std::erase_if(entries,
                  [](const CaseRow& entry) { return !why_uncountable(entry.row).empty(); });
    count_cases(entries, {.timeout_seconds = std::numeric_limits<double>::infinity(),
                          .callgrind_folder = request.callgrind_folder});
  }
  return rows_of(entries);
}

}  // namespace rasterbench::harness
