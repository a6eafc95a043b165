#include "harness/gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/gate/by_counts.hpp"
#include "harness/gate/settling.hpp"
#include "harness/selection/countable.hpp"
#include "harness/system/console.hpp"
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

class Gate {
 public:
  Gate(Build& base, Build& next, const GateOptions& options, const TimeLimit& limit)
      : base_(base), next_(next), options_(options), limit_(limit) {}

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

 private:
  bool verify(Change& change) {
    if (limit_.settles(change, Finding::unverified)) return false;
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
      blame_base(change, base.message);
    return false;
  }

  /// Adds one pair of times, or else settles the benchmark and returns false.
  bool time_pair(Change& change, std::size_t round) {
    if (limit_.settles(change, Finding::inconclusive)) return false;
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
      blame_base(change, base.message);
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
  const TimeLimit& limit_;
};

}  // namespace

reports::Comparison run_gate(Build& base, Build& next, const GateOptions& options) {
  const Listing base_listing = base.list();
  const Listing new_listing = next.list();
  for (const std::string& warning : new_listing.input_warnings) print_note(warning);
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
    throw Error(
        "the selection has no kernel to gate; references, peers and ceilings are not gated");
  }
  if (!base_listing.refusal.empty()) {
    comparison.warnings.push_back("the base lacks part of the selection: " + base_listing.refusal);
  }
  if (!new_listing.refusal.empty()) {
    comparison.warnings.push_back("the new build lacks part of the selection: " +
                                  new_listing.refusal);
  }
  const bool counts = options.basis == reports::Basis::counts;
  if (counts) require_countable(new_listing.benchmarks);
  const TimeLimit limit(options, comparison.changes.size());
  Gate gate(base, next, options, limit);
  const std::vector<Change*> comparable = gate.verify_all(comparison.changes);
  if (counts) {
    settle_by_counting(base, next, options, limit, comparable, comparison);
  } else {
    gate.time_all(comparable);
  }
  return comparison;
}

}  // namespace rasterbench::harness
