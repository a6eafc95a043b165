#include "harness/gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/gate/by_counts.hpp"
#include "harness/gate/changed_pictures.hpp"
#include "harness/gate/settling.hpp"
#include "harness/selection/countable.hpp"
#include "harness/system/jobs.hpp"
#include "rasterbench/error.hpp"
#include "reports/comparison/conclusion.hpp"
#include "reports/results/results_file.hpp"
#include "reports/statistics/time_ratio.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Change;
using reports::Finding;
using reports::format_count;

/// How often a benchmark may be judged. Each look doubles its rounds.
constexpr std::size_t most_looks = 5;

/// In how many processes each build draws a picture that differs, before the change is blamed.
constexpr std::size_t picture_runs = 6;

/// The new build's come first. The base's count too: one that the new build no longer lists may be
/// lost.
std::vector<Change> benchmarks_of_either(const Listing& base, const Listing& next) {
  std::vector<Change> changes;
  std::set<std::string> seen;
  for (const reports::Row& row : next.benchmarks) {
    changes.push_back({.benchmark = row});
    // Earlier releases list a name made into UTF-8.
    seen.insert({describe(row), reports::as_utf8(describe(row))});
  }
  for (const reports::Row& row : base.benchmarks) {
    if (seen.insert(describe(row)).second) changes.push_back({.benchmark = row});
  }
  return changes;
}

std::vector<std::string> listing_warnings(const Listing& base, const Listing& next,
                                          reports::Basis basis) {
  std::vector<std::string> warnings = context_warnings(base.context, next.context, basis);
  for (const auto& [side, listing] : {std::pair("base", &base), {"new build", &next}}) {
    if (!listing->refusal.empty())
      warnings.push_back(
          fmt::format("the {} lacks part of the selection: {}", side, listing->refusal));
    for (const std::string& warning : listing->input_warnings) {
      if (std::count(warnings.begin(), warnings.end(), warning) == 0) warnings.push_back(warning);
    }
  }
  return warnings;
}

class Gate {
 public:
  Gate(Build& base, Build& next, const GateOptions& options, const TimeLimit& limit)
      : base_(base), next_(next), options_(options), limit_(limit) {}

  /// Returns the benchmarks whose costs can be compared. The new build listed the first `own`.
  std::vector<Change*> verify_all(std::vector<Change>& changes, std::size_t own) {
    options_.progress("verifying " + format_count(changes.size(), "benchmark"));
    std::vector<Change*> comparable(changes.size());
    run_jobs(changes.size(), options_.jobs, [&](std::size_t i) {
      if (verify(changes[i], i < own)) comparable[i] = &changes[i];
    });
    std::erase(comparable, nullptr);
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
  bool verify(Change& change, bool is_listed_by_new) {
    if (limit_.settles(change, Finding::unverified)) return false;
    const Answer next = next_.verify(change.benchmark);
    if (next.ending == Ending::crashed || next.ending == Ending::hung) {
      blame_new_build(change, next);
      return false;
    }
    const Answer base = base_.verify(change.benchmark);
    if (next.is_refusal()) {
      if (!base.is_refusal()) {
        settle(change, Finding::lost, next.message);
      } else if (next.ending == Ending::refused && is_listed_by_new) {
        settle(change, Finding::unverified, "the new build lists it, but: " + next.message);
      } else {
        settle(change, Finding::not_comparable, next.message);
      }
      return false;
    }
    const reports::Row* base_row = base.ending == Ending::answered ? &base.row : nullptr;
    if (settle_by_checks(change, base_row, next.row)) {
      if (change.finding == Finding::added && !base.is_refusal()) blame_base(change, base.message);
      return false;
    }
    compare_pictures(change, base.row.check, next.row.check);
    return !settle_if_empty(change, base.row, next.row);
  }

  /// Pictures that differ are drawn again, to see whether each build keeps to its own.
  void compare_pictures(Change& change, const reports::Check& base, const reports::Check& next) {
    std::vector<reports::Check> base_runs{base};
    std::vector<reports::Check> new_runs{next};
    judge_pictures(change, base_runs, new_runs, options_.tolerance);
    bool may_be_changed =
        change.picture_changed() ||
        (next.picture_varies && !base.picture_varies && !base.picture_hash.empty());
    for (std::size_t run = 1; run < picture_runs && may_be_changed; ++run) {
      for (const auto& [build, runs] : {std::pair(&base_, &base_runs), {&next_, &new_runs}}) {
        const Answer answer = build->draw(change.benchmark, {});
        if (answer.ending == Ending::answered) runs->push_back(answer.row.check);
      }
      judge_pictures(change, base_runs, new_runs, options_.tolerance);
      may_be_changed = change.picture_changed();
    }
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
    change.finding = judge_ratio(change, options_.tolerance);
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
  reports::Comparison comparison{
      .base_name = base_listing.context.commit,
      .new_name = new_listing.context.commit,
      .paired = true,
      .basis = options.basis,
      .tolerance = options.tolerance,
      .warnings = listing_warnings(base_listing, new_listing, options.basis),
      .changes = benchmarks_of_either(base_listing, new_listing)};
  if (!new_listing.refusal.empty() &&
      (!base_listing.refusal.empty() || comparison.changes.empty())) {
    throw Error(new_listing.refusal);
  }
  if (comparison.changes.empty()) {
    throw Error(
        "the selection has no kernel to gate; references, peers and ceilings are not gated");
  }
  const bool counts = options.basis == reports::Basis::counts;
  if (counts) require_countable(new_listing.benchmarks);
  if (options.folder != nullptr) comparison.folder = options.folder->path();
  const TimeLimit limit(options, comparison.changes.size());
  Gate gate(base, next, options, limit);
  const std::vector<Change*> comparable =
      gate.verify_all(comparison.changes, new_listing.benchmarks.size());
  if (counts) {
    settle_by_counting(base, next, options, limit, comparable, comparison);
  } else {
    gate.time_all(comparable);
  }
  if (options.folder != nullptr) show_changed_pictures(base, next, options, comparison);
  add_closing_warnings(comparison);
  return comparison;
}

}  // namespace rasterbench::harness
