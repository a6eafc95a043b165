#include "harness/gate/by_counts.hpp"

#include <fmt/format.h>

#include <mutex>
#include <optional>
#include <set>

#include "harness/selection/countable.hpp"
#include "harness/system/jobs.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using reports::Change;
using reports::Finding;

/// What a benchmark has in common with its countable twin.
std::string twin_name(reports::Row row) {
  row.isa.clear();
  row.threads = 1;
  return describe(row);
}

/// Settles the verified benchmarks that Valgrind cannot run, and returns the others.
std::vector<Change*> keep_countable(std::vector<Change*> changes) {
  std::erase_if(changes, [](Change* change) {
    const std::string reason = why_uncountable(change->benchmark);
    if (!reason.empty()) settle(*change, Finding::not_comparable, reason);
    return !reason.empty();
  });
  return changes;
}

/// A benchmark that cannot be counted is still verified. If it passed and has a countable twin, it
/// is left out of the summary, since the twin's verdict says all.
void drop_sound_twins(std::vector<Change>& changes) {
  std::set<std::string> countable;
  for (const Change& change : changes) {
    if (why_uncountable(change.benchmark).empty()) countable.insert(twin_name(change.benchmark));
  }
  std::erase_if(changes, [&countable](const Change& change) {
    return change.verdict() >= Finding::not_comparable &&
           !why_uncountable(change.benchmark).empty() &&
           countable.contains(twin_name(change.benchmark));
  });
}

/// An answer is absent if time ran out before it was asked for.
struct CountedPair {
  std::optional<Answer> base{};
  std::optional<Answer> next{};
};

std::vector<CountedPair> count_pairs(Build& base, Build& next, const std::vector<Change*>& changes,
                                     const GateOptions& options, const TimeLimit& limit) {
  std::vector<CountedPair> pairs(changes.size());
  std::mutex telling;
  run_jobs(2 * changes.size(), options.jobs, [&](std::size_t job) {
    const std::size_t index = job / 2;
    const reports::Row& benchmark = changes[index]->benchmark;
    {
      const std::lock_guard lock(telling);
      if (limit.has_passed()) return;
      options.progress(fmt::format("counting {} of {}: {}/{} on {}", index + 1, changes.size(),
                                   benchmark.family, benchmark.kernel, benchmark.workload));
    }
    if (job % 2 == 0) {
      pairs[index].base = base.count(benchmark);
    } else {
      pairs[index].next = next.count(benchmark);
    }
  });
  return pairs;
}

/// Why a pair has no counts to compare, through no fault of either build. Empty if it has.
std::string limit_of_valgrind(const Answer& base, const Answer& next) {
  if (!next.row.uncounted.empty()) return next.row.uncounted;
  return next.row.counts && !base.row.uncounted.empty() ? "in the base, " + base.row.uncounted : "";
}

void judge_pair(Change& change, const Answer& base, const Answer& next,
                const reports::Tolerance& tolerance) {
  if (next.ending != Ending::answered) return blame_new_build(change, next);
  if (next.row.counts && !base.row.counts)
    return blame_base(change,
                      base.ending == Ending::answered ? base.row.check.message : base.message);
  if (!settle_by_checks(change, &base.row, next.row))
    settle_by_counts(change, base.row, next.row, tolerance);
}

}  // namespace

void settle_by_counting(Build& base, Build& next, const GateOptions& options,
                        const TimeLimit& limit, const std::vector<Change*>& comparable,
                        reports::Comparison& comparison) {
  const std::vector<Change*> changes = keep_countable(comparable);
  const std::vector<CountedPair> pairs = count_pairs(base, next, changes, options, limit);
  std::optional<std::string> shared_failure;
  std::set<std::string> warned;
  for (std::size_t i = 0; i < changes.size(); ++i) {
    const auto& [before, after] = pairs[i];
    if (!before || !after) {
      limit.settles(*changes[i], Finding::inconclusive);
    } else if (const std::string reason = limit_of_valgrind(*before, *after); !reason.empty()) {
      settle(*changes[i], Finding::not_comparable, "not counted: " + reason);
      const std::string warning =
          fmt::format("{} was not counted: {}", kernel_name(changes[i]->benchmark), reason);
      if (warned.insert(warning).second) comparison.warnings.push_back(warning);
    } else if (before->row.check.loss && after->row.check.loss) {
      shared_failure = after->row.check.message;
      settle(*changes[i], Finding::not_comparable, "both builds failed: " + *shared_failure);
    } else {
      judge_pair(*changes[i], *before, *after, options.tolerance);
    }
  }
  drop_sound_twins(comparison.changes);
  // A gate that is blind must not look like one that passed.
  if (shared_failure && !comparison.compared_counts() && comparison.passed())
    throw Error("--count: neither build could be counted: " + *shared_failure);
}

}  // namespace rasterbench::harness
