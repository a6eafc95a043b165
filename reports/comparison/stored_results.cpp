#include "reports/comparison/stored_results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "reports/comparison/conclusion.hpp"
#include "reports/error.hpp"
#include "reports/results/controls.hpp"
#include "reports/results/setup.hpp"
#include "reports/results/workload_names.hpp"
#include "reports/statistics/stretches.hpp"
#include "reports/statistics/time_ratio.hpp"

namespace rasterbench::reports {
namespace {

bool is_yardstick(const Row& row) { return row.kernel == "reference" || row.role == Role::limit; }

std::map<std::string, const Row*> rows_by_identity(const Results& results,
                                                   std::span<const std::string> identities,
                                                   std::string_view side) {
  std::map<std::string, const Row*> rows;
  for (std::size_t i = 0; i < identities.size(); ++i) {
    if (!rows.emplace(identities[i], &results.rows[i]).second) {
      throw FileError(fmt::format("the {} results hold {} twice", side, describe(results.rows[i])));
    }
  }
  return rows;
}

/// A change whose rows drew the same thing rightly, and the runs that they are from.
struct Match {
  std::size_t index;
  const Row& base;
  const Row& next;
  const Context& before;
  const Context& after;

  [[nodiscard]] bool has_times() const { return !base.seconds.empty() && !next.seconds.empty(); }
};

/// Neighbouring rounds share the machine's spells, so a long run counts as this many repetitions.
constexpr std::size_t most_independent_times = 15;

std::vector<double> best_of_stretches(std::span<const double> seconds) {
  return by_stretches(seconds, most_independent_times,
                      [](std::span<const double> stretch) { return quantile(stretch, 0); });
}

/// What the machine may have done to a row's time between two runs.
double allowance_between(const Context& from, const Context& to, const Match& match) {
  // A row that was timed this often has met whatever quiet moments the controls met.
  constexpr std::size_t many_times = 4 * most_independent_times;
  const bool is_long = std::min(match.base.seconds.size(), match.next.seconds.size()) >= many_times;
  const auto slowdown = is_long ? machine_slowdown : unlucky_slowdown;
  return allowance_for(slowdown(from.controls, to.controls, match.next.threads).value_or(1));
}

void judge_unpaired(Change& change, const Match& match, double confidence,
                    const Tolerance& tolerance) {
  if (!match.has_times()) {
    change.note = "a row has no times";
    return;
  }
  change.base_seconds = match.base.seconds;
  change.new_seconds = match.next.seconds;
  Estimate& ratio = change.ratio.emplace(unpaired_ratio(
      best_of_stretches(change.base_seconds), best_of_stretches(change.new_seconds), confidence));
  const Finding without_controls = judge_ratio(change, tolerance);
  ratio.low /= allowance_between(match.before, match.after, match);
  ratio.high *= allowance_between(match.after, match.before, match);
  change.finding = judge_ratio(change, tolerance);
  if (without_controls == Finding::slower && change.finding != Finding::slower) {
    change.note = "the control loops show that the machine could explain it";
  }
  if (ratio.confidence < default_confidence) change.note = "too few repetitions to judge";
}

/// What is to be said of two runs whose times are compared.
std::vector<std::string> timing_warnings(const Context& base, const Context& next) {
  std::vector<std::string> warnings = context_warnings(base, next, Basis::times);
  for (const auto& [side, context] : {std::pair("base", &base), {"new", &next}}) {
    if (!context->controls.empty()) continue;
    warnings.push_back(
        fmt::format("the {} results have no controls, so a change in the machine's speed counts as "
                    "a change in the code",
                    side));
  }
  for (const auto& [side, before, after] :
       {std::tuple("base", &next, &base), {"new", &base, &next}}) {
    const double slowdown = machine_slowdown(before->controls, after->controls, 1).value_or(1);
    if (slowdown <= 1 + 2 * tie_margin) continue;
    warnings.push_back(fmt::format(
        "the machine was slower in the {} run: a control loop took {:.2f} times as long", side,
        slowdown));
  }
  return warnings;
}

/// Why the counts of two runs say nothing of the code. Empty if they do.
std::string count_obstacle(const Context& base, const Context& next) {
  const std::vector<SetupChange> changes = count_basis_changes(base, next);
  if (changes.empty()) return "";
  const auto& [name, before, after] = changes.front();
  return fmt::format(
      "counts cannot be compared, since the {} differs: '{}' in the base, '{}' in the new", name,
      before, after);
}

void require_counts(const Results& results, std::string_view side) {
  const auto has_counts = [](const Row& row) { return row.counts.has_value(); };
  if (std::none_of(results.rows.begin(), results.rows.end(), has_counts))
    throw FileError(fmt::format("the {} results have no counts; `run --count` adds them", side));
}

/// A row that the base has counts for, and the new results do not, might hide a slowdown.
void judge_counts_alone(Change& change, const Match& match, const Tolerance& tolerance) {
  if (const std::string obstacle = count_obstacle(match.before, match.after); !obstacle.empty())
    throw FileError(obstacle);
  if (match.base.counts && match.next.counts)
    return settle_by_counts(change, match.base, match.next, tolerance);
  const Row& lacking = match.base.counts ? match.next : match.base;
  change.finding = match.base.counts ? Finding::missing : Finding::not_comparable;
  change.note = fmt::format("not counted in the {} results{}{}", match.base.counts ? "new" : "base",
                            lacking.uncounted.empty() ? "" : ": ", lacking.uncounted);
}

class StoredComparison {
 public:
  StoredComparison(Tolerance tolerance, Basis basis)
      : comparison_{.basis = basis, .tolerance = std::move(tolerance)} {}

  Comparison compare(const Results& base, const Results& next) && {
    if (base.partial) warnings_.emplace("the base results are partial");
    if (next.partial) warnings_.emplace("the new results are partial");
    match_rows(base, next);
    const auto timed = static_cast<std::size_t>(std::count_if(
        matches_.begin(), matches_.end(), [](const Match& match) { return match.has_times(); }));
    for (const Match& match : matches_) judge(comparison_.changes[match.index], match, timed);
    comparison_.warnings.assign(warnings_.begin(), warnings_.end());
    add_closing_warnings(comparison_);
    return std::move(comparison_);
  }

 private:
  /// Counts alone say nothing of a row that is not counted, unless its pixels are at fault.
  [[nodiscard]] bool is_left_out(const Row& row, const Row* other) const {
    if (is_yardstick(row)) return true;
    if (comparison_.basis != Basis::counts || row.counts) return false;
    return other == nullptr ||
           (!other->counts &&
            (other->workload_hash != row.workload_hash ||
             !compare_pictures({&other->check, 1}, {&row.check, 1}).has_changed()));
  }

  void match_rows(const Results& base, const Results& next) {
    WorkloadNames names;
    const std::vector<std::string> base_identities = names.identify(base.rows);
    const std::vector<std::string> new_identities = names.identify(next.rows);
    const auto base_rows = rows_by_identity(base, base_identities, "base");
    const auto new_rows = rows_by_identity(next, new_identities, "new");
    std::vector<Change>& changes = comparison_.changes;
    for (std::size_t i = 0; i < next.rows.size(); ++i) {
      const Row& row = next.rows[i];
      const auto found = base_rows.find(new_identities[i]);
      const Row* old = found == base_rows.end() ? nullptr : found->second;
      if (row.check.status != Status::failed && is_left_out(row, old)) continue;
      const bool is_settled = settle_by_checks(changes.emplace_back(Change{row}), old, row);
      if (old == nullptr) continue;
      const Context& before = base.contexts.at(old->context);
      const Context& after = next.contexts.at(row.context);
      if (met_.emplace(&before, &after).second) warn_of(before, after);
      if (is_settled) continue;
      judge_pictures(changes.back(), {&old->check, 1}, {&row.check, 1}, comparison_.tolerance);
      if (!settle_if_empty(changes.back(), *old, row))
        matches_.push_back({changes.size() - 1, *old, row, before, after});
    }
    if (met_.empty()) {
      throw FileError(fmt::format(
          "the results have no {}benchmark in common; kernel, workload, canvas, seed, pixel "
          "format, instruction set and threads must all agree",
          comparison_.basis == Basis::counts ? "counted " : ""));
    }
    for (std::size_t i = 0; i < base.rows.size(); ++i) {
      const Row& row = base.rows[i];
      if (is_left_out(row, nullptr) || new_rows.contains(base_identities[i])) continue;
      changes.push_back({.benchmark = row, .finding = Finding::missing});
    }
  }

  void warn_of(const Context& before, const Context& after) {
    if (comparison_.basis == Basis::times) {
      for (std::string& text : timing_warnings(before, after)) warnings_.insert(std::move(text));
    }
    if (!before.simulator || !after.simulator) return;
    for (std::string& text : context_warnings(before, after, Basis::counts))
      warnings_.insert(std::move(text));
  }

  void judge(Change& change, const Match& match, std::size_t timed) {
    const Tolerance& tolerance = comparison_.tolerance;
    if (comparison_.basis == Basis::counts) return judge_counts_alone(change, match, tolerance);
    judge_unpaired(change, match, confidence_for_each(std::max<std::size_t>(timed, 1)), tolerance);
    if (match.base.counts && !match.next.uncounted.empty()) {
      warnings_.insert(
          fmt::format("{} is no longer counted: {}", describe(match.next), match.next.uncounted));
    }
    if (!match.base.counts || !match.next.counts) return;
    if (std::string obstacle = count_obstacle(match.before, match.after); !obstacle.empty()) {
      warnings_.insert(std::move(obstacle));
    } else {
      settle_by_counts(change, match.base, match.next, tolerance);
    }
  }

  Comparison comparison_;
  std::set<std::string> warnings_;
  std::set<std::pair<const Context*, const Context*>> met_;
  std::vector<Match> matches_;
};

}  // namespace

Comparison compare_results(const Results& base, const Results& next, Tolerance tolerance,
                           Basis basis) {
  if (basis == Basis::counts) {
    require_counts(base, "base");
    require_counts(next, "new");
  }
  return StoredComparison(std::move(tolerance), basis).compare(base, next);
}

}  // namespace rasterbench::reports
