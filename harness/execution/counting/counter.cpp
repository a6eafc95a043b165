#include "harness/execution/counting/counter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "harness/execution/counting/valgrind.hpp"
#include "harness/execution/executor.hpp"
#include "harness/selection/countable.hpp"
#include "harness/system/console.hpp"
#include "harness/system/jobs.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "harness/system/temporary_folder.hpp"
#include "reports/error.hpp"
#include "reports/files/files.hpp"
#include "reports/results/callgrind_profile.hpp"
#include "reports/results/checksum.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

/// A function is stored if it has this share of its row's cost. That is far below any threshold.
constexpr double least_stored_share = 0.0001;

void sum_profile(Row& row, std::span<const reports::ProfiledFunction> profile) {
  const bool is_loaded = row.role == reports::Role::plugin || row.role == reports::Role::peer;
  const std::string program = os::own_program();
  std::map<std::string, reports::Counts> functions;
  reports::Counts total;
  for (const reports::ProfiledFunction& function : profile) {
    // All that this program runs in a plug-in's pass is the call itself.
    if (is_loaded && function.object == program) continue;
    functions[function.own.name] += function.own.counts;
    total += function.own.counts;
  }
  row.counts = total;
  for (const auto& [name, counts] : functions) {
    if (weighted_cost(counts) > least_stored_share * weighted_cost(total))
      row.functions.push_back({name, counts});
  }
  std::stable_sort(row.functions.begin(), row.functions.end(), [](const auto& a, const auto& b) {
    return weighted_cost(a.counts) > weighted_cost(b.counts);
  });
}

/// Whether the case draws there what it drew when it was verified. Verifying it again would take
/// far longer.
bool draws_as_verified(Executor& executor, const CaseRow& entry) {
  const std::string& hash = entry.row.check.picture_hash;
  try {
    return !hash.empty() && executor.draw(entry) == hash;
  } catch (const WorkerLost&) {
    throw;
  } catch (const Error&) {
    return false;  // A hook failed, which verifying will tell of.
  }
}

Row lost_row(Row row, const std::string& cause, reports::Loss loss,
             const std::filesystem::path& log) {
  const std::string told = cause_in_log(log);
  row.check = {.status = reports::Status::failed,
               .message = told.empty() ? cause : cause + ". " + told,
               .loss = loss};
  if (told == unreadable_dwarf) row.uncounted = told;
  return row;
}

Row count_case(CaseRow entry, const CountSettings& settings) {
  const Row blank = blank_row(*entry.race, *entry.the_case);
  const TemporaryFolder folder;
  const std::filesystem::path log = folder.path() / "log";
  const std::filesystem::path profiles = folder.path() / "profile";
  Row& row = entry.row;
  std::string profile;
  try {
    Executor executor({.profile = settings.cost_profile,
                       .timeout_seconds = settings.timeout_seconds,
                       .simulator = callgrind_command(profiles, log)});
    if (!draws_as_verified(executor, entry) && !executor.verify(entry, nullptr, Illustration::none))
      throw Error("it declined the batch");
    if (row.check.status != reports::Status::failed) {
      executor.count(entry);
      profile = read_counted_profile(profiles);
      sum_profile(row, reports::parse_callgrind_profile(profile));
      if (row.counts->instructions == 0) throw Error("Callgrind saw none of its instructions");
      if (other_threads_ran(profiles))
        row.uncounted = "it runs threads of its own, whose counts depend on how they take turns";
    }
  } catch (const WorkerLost& loss) {
    row = lost_row(blank, std::string("it ") + loss.what(), loss.loss, log);
  } catch (const Error& error) {
    row = lost_row(blank, error.what(), reports::Loss::crashed, log);
  } catch (const reports::FileError& error) {
    row = lost_row(blank, error.what(), reports::Loss::crashed, log);
  }
  if (!row.counts) {
    row.check.message = "under Valgrind, " + row.check.message;
  } else if (settings.callgrind_folder) {
    // KCachegrind lists the files whose names start so.
    row.callgrind_file = fmt::format("callgrind.out.{}-{:08x}", file_stem(blank),
                                     reports::checksum(describe(blank)));
    reports::write_file(*settings.callgrind_folder / row.callgrind_file, profile);
  }
  return row;
}

/// A row that fails under Valgrind alone keeps its check and its times, which the real CPU gave.
void take_counts(Row& row, const Row& counted) {
  if (!counted.uncounted.empty()) {
    row.uncounted = counted.uncounted;
  } else if (!counted.counts) {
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

void count_cases(std::span<CaseRow> entries, const CountSettings& settings,
                 const TakeCounted& take) {
  std::vector<CaseRow*> countable;
  for (CaseRow& entry : entries) {
    if (entry.row.check.status != reports::Status::failed && why_uncountable(entry.row).empty())
      countable.push_back(&entry);
  }
  std::size_t done = 0;
  const auto show = [&] {
    show_progress(
        fmt::format("counting under Valgrind, {} of {} rows done", done, countable.size()));
  };
  show();
  std::mutex taking;
  run_jobs(countable.size(), usable_cores(), [&](std::size_t index) {
    CaseRow& entry = *countable[index];
    const Row counted = count_case(entry, settings);
    const std::lock_guard lock(taking);
    if (take) {
      take(entry, counted);
    } else {
      entry.row = counted;
    }
    ++done;
    show();
  });
}

void add_counts(std::span<CaseRow> entries, const CountSettings& settings,
                const std::function<void()>& progressed) {
  for (CaseRow& entry : entries) {
    if (entry.row.check.status != reports::Status::failed)
      entry.row.uncounted = why_uncountable(entry.row);
  }
  count_cases(entries, settings, [&progressed](CaseRow& entry, const Row& counted) {
    take_counts(entry.row, counted);
    progressed();
  });
}

void require_some_counts(std::span<const Row> rows) {
  std::string reason;
  for (const Row& row : rows) {
    if (row.counts) return;
    if (why_uncountable(row).empty()) reason = row.uncounted;
  }
  if (!reason.empty()) throw Error("--count: no row could be counted: " + reason);
}

}  // namespace rasterbench::harness
