#include "harness/gate/gate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <set>

#include "harness/counting/valgrind.hpp"
#include "harness/system/jobs.hpp"
#include "rasterbench/error.hpp"
#include "reports/statistics/time_ratio.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Change;
using reports::Finding;
using reports::format_count;

/// How often a benchmark may be judged. Each look doubles its rounds.
constexpr std::size_t most_looks = 5;

double default_time_limit(reports::Basis basis, std::size_t benchmarks) {
  const double seconds_each = basis == reports::Basis::counts ? 60 : 10;
  return std::max(120.0, seconds_each * static_cast<double>(benchmarks));
}

/// The base's benchmarks count too: one that the new build no longer lists may be lost.
std::vector<Change> benchmarks_of_either(const Listing& base, const Listing& next) {
  std::vector<Change> changes;
  std::set<std::string> seen;
  for (const Listing* listing : {&next, &base}) {
    for (const reports::Row& row : listing->benchmarks) {
      if (seen.insert(describe(row)).second) changes.push_back({.benchmark = row});
    }
  }
  return changes;
}

void settle(Change& change, Finding finding, std::string note) {
  change.finding = finding;
  change.note = std::move(note);
}

void blame_new_build(Change& change, const Answer& answer) {
  if (answer.ending == Ending::refused) return settle(change, Finding::lost, answer.message);
  settle(change, answer.ending == Ending::hung ? Finding::hung : Finding::crashed, answer.message);
}

/// A broken base must not block the change that mends it.
void blame_base(Change& change, const Answer& answer) {
  settle(change, Finding::not_comparable, "the base failed: " + answer.message);
}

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

/// A benchmark that cannot be counted was there for its pixels. If those are right and it has a
/// countable twin, the twin's verdict says all.
void drop_sound_twins(std::vector<Change>& changes) {
  std::set<std::string> countable;
  for (const Change& change : changes) {
    if (why_uncountable(change.benchmark).empty()) countable.insert(twin_name(change.benchmark));
  }
  std::erase_if(changes, [&countable](const Change& change) {
    return change.finding >= Finding::not_comparable &&
           !why_uncountable(change.benchmark).empty() &&
           countable.contains(twin_name(change.benchmark));
  });
}

class Gate {
 public:
  Gate(Build& base, Build& next, const GateOptions& options, std::size_t benchmarks)
      : base_(base),
        next_(next),
        options_(options),
        time_limit_(options.time_limit.value_or(default_time_limit(options.basis, benchmarks))) {}

  /// Returns the benchmarks whose costs can be compared.
  std::vector<Change*> verify_all(std::vector<Change>& changes) {
    options_.progress("verifying " + format_count(changes.size(), "benchmark"));
    std::vector<Change*> comparable;
    for (Change& change : changes) {
      if (verify(change)) comparable.push_back(&change);
    }
    return comparable;
  }

  void time_all(std::vector<Change*> undecided) {
    const double confidence = reports::confidence_for_each(undecided.size() * most_looks);
    const std::size_t fewest = reports::samples_to_reach(confidence);
    std::size_t goal = fewest + fewest % 2;  // Even, so that each build goes first as often.
    std::size_t round = 0;
    for (std::size_t look = 0; look < most_looks && !undecided.empty(); ++look, goal *= 2) {
      options_.progress(fmt::format("timing {}, rounds {} to {}",
                                    format_count(undecided.size(), "benchmark"), round + 1, goal));
      for (; round < goal; ++round) {
        std::erase_if(undecided, [&](Change* change) { return !time_pair(*change, round); });
      }
      std::erase_if(undecided, [&](Change* change) { return judge(*change, look, confidence); });
    }
    for (Change* change : undecided) change->note = "too noisy, or too near the threshold";
  }

  void count_all(const std::vector<Change*>& changes) {
    // Each benchmark's base, then its new build. An answer stays empty once time has run out.
    std::vector<std::optional<Answer>> answers(2 * changes.size());
    std::mutex telling;
    std::size_t done = 0;
    run_jobs(answers.size(), options_.jobs, [&](std::size_t i) {
      const reports::Row& benchmark = changes[i / 2]->benchmark;
      {
        const std::lock_guard lock(telling);
        if (options_.elapsed() >= time_limit_) return;
        options_.progress(fmt::format("counting {} of {}: {}/{} on {}", done++ / 2 + 1,
                                      changes.size(), benchmark.family, benchmark.kernel,
                                      benchmark.workload));
      }
      answers[i] = (i % 2 == 0 ? base_ : next_).count(benchmark);
    });
    for (std::size_t i = 0; i < changes.size(); ++i) {
      const std::optional<Answer>& base = answers[2 * i];
      const std::optional<Answer>& next = answers[2 * i + 1];
      if (base && next) {
        judge_counts(*changes[i], *base, *next);
      } else {
        out_of_time(*changes[i], Finding::inconclusive);
      }
    }
  }

  /// Why both builds died under Valgrind on some benchmark, if they did.
  [[nodiscard]] const std::string& shared_failure() const { return shared_failure_; }

 private:
  void judge_counts(Change& change, const Answer& base, const Answer& next) {
    if (base.row.check.loss && next.row.check.loss) {
      shared_failure_ = next.row.check.message;
      return settle(change, Finding::not_comparable, "both builds failed: " + shared_failure_);
    }
    if (next.ending != Ending::answered) return blame_new_build(change, next);
    if (next.row.counts && !base.row.counts) {
      const bool answered = base.ending == Ending::answered;
      return blame_base(change, answered ? Answer{.message = base.row.check.message} : base);
    }
    if (!settle_by_checks(change, &base.row, next.row))
      settle_by_counts(change, base.row, next.row, options_.tolerance.count_threshold);
  }

  bool out_of_time(Change& change, Finding finding) const {
    if (options_.elapsed() < time_limit_) return false;
    settle(change, finding, fmt::format("the time limit of {:g} s ran out", time_limit_));
    return true;
  }

  bool verify(Change& change) {
    if (out_of_time(change, Finding::unverified)) return false;
    const Answer next = next_.verify(change.benchmark);
    if (next.ending == Ending::crashed || next.ending == Ending::hung) {
      blame_new_build(change, next);
      return false;
    }
    const Answer base = base_.verify(change.benchmark);
    if (next.ending == Ending::refused) {
      settle(change, base.ending == Ending::refused ? Finding::not_comparable : Finding::lost,
             next.message);
      return false;
    }
    const reports::Row* base_row = base.ending == Ending::answered ? &base.row : nullptr;
    if (!settle_by_checks(change, base_row, next.row)) return true;
    if (change.finding == Finding::added && base.ending != Ending::refused)
      blame_base(change, base);
    return false;
  }

  /// Adds one pair of times, or else settles the benchmark and returns false.
  bool time_pair(Change& change, std::size_t round) {
    if (out_of_time(change, Finding::inconclusive)) return false;
    const bool base_first = round % 2 == 0;
    const Answer first = (base_first ? base_ : next_).time(change.benchmark);
    const Answer second = (base_first ? next_ : base_).time(change.benchmark);
    const Answer& base = base_first ? first : second;
    const Answer& next = base_first ? second : first;
    if (next.ending != Ending::answered) {
      blame_new_build(change, next);
      return false;
    }
    if (base.ending != Ending::answered) {
      blame_base(change, base);
      return false;
    }
    // Whatever else the machine does can only add time, so a process is as fast as its best sample.
    const auto best = [](const std::vector<double>& seconds) {
      return *std::min_element(seconds.begin(), seconds.end());
    };
    change.base_seconds.push_back(best(base.row.seconds));
    change.new_seconds.push_back(best(next.row.seconds));
    return true;
  }

  /// Returns whether the verdict stands. A slowdown at the first look is only a suspect.
  bool judge(Change& change, std::size_t look, double confidence) const {
    change.ratio = reports::paired_ratio(change.base_seconds, change.new_seconds, confidence);
    change.finding = judge_ratio(*change.ratio, options_.tolerance.threshold);
    if (change.finding == Finding::slower && look == 0) change.finding = Finding::inconclusive;
    return change.finding != Finding::inconclusive;
  }

  Build& base_;
  Build& next_;
  const GateOptions& options_;
  double time_limit_;
  std::string shared_failure_;
};

}  // namespace

reports::Comparison run_gate(Build& base, Build& next, const GateOptions& options) {
  const Listing base_listing = base.list();
  const Listing new_listing = next.list();
  reports::Comparison comparison{
      .base_name = base_listing.context.commit,
      .new_name = new_listing.context.commit,
      .paired = true,
      .basis = options.basis,
      .tolerance = options.tolerance,
      .warnings = context_warnings(base_listing.context, new_listing.context, options.basis),
      .changes = benchmarks_of_either(base_listing, new_listing)};
  if (!new_listing.refusal.empty() &&
      (!base_listing.refusal.empty() || comparison.changes.empty())) {
    throw Error(new_listing.refusal);
  }
  if (comparison.changes.empty()) {
    throw Error("the selection has no kernel to gate; references, peers and limits are not gated");
  }
  if (!base_listing.refusal.empty()) {
    comparison.warnings.push_back("the base lacks part of the selection: " + base_listing.refusal);
  }
  if (!new_listing.refusal.empty()) {
    comparison.warnings.push_back("the new build lacks part of the selection: " +
                                  new_listing.refusal);
  }
  Gate gate(base, next, options, comparison.changes.size());
  if (options.basis == reports::Basis::times) {
    gate.time_all(gate.verify_all(comparison.changes));
  } else {
    require_countable(new_listing.benchmarks);
    gate.count_all(keep_countable(gate.verify_all(comparison.changes)));
    drop_sound_twins(comparison.changes);
    // A gate that is blind must not look like one that passed.
    if (!gate.shared_failure().empty() && !comparison.compared_counts() && comparison.passed())
      throw Error("--count: neither build could be counted: " + gate.shared_failure());
  }
  return comparison;
}

}  // namespace rasterbench::harness
