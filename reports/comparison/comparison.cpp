#include "reports/comparison/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

#include "reports/error.hpp"
#include "reports/results/controls.hpp"
#include "reports/results/setup.hpp"
#include "reports/statistics/time_ratio.hpp"

namespace rasterbench::reports {
namespace {

std::string failure_text(const Check& check) {
  std::string text = check.message.empty() ? "it failed the pixel check" : check.message;
  if (!check.primitive.empty()) text += "; first wrong primitive: " + check.primitive;
  if (!check.picture.empty()) text += "; picture: " + check.picture;
  return text;
}

bool is_yardstick(const Row& row) { return row.kernel == "reference" || row.role == Role::limit; }

std::map<std::string, const Row*> rows_by_identity(const Results& results, std::string_view side) {
  std::map<std::string, const Row*> rows;
  for (const Row& row : results.rows) {
    if (!rows.emplace(describe(row), &row).second) {
      throw Error(fmt::format("the {} results hold {} twice", side, describe(row)));
    }
  }
  return rows;
}

/// A change whose times can be compared, and the controls of its two runs.
struct TimedChange {
  std::size_t index;
  const Controls* base;
  const Controls* next;
};

void judge_unpaired(Change& change, const TimedChange& timed, double confidence, double threshold) {
  const auto allowance = [&change](const Controls* before, const Controls* after) {
    return allowance_for(unlucky_slowdown(*before, *after, change.benchmark.threads).value_or(1));
  };
  Estimate ratio = unpaired_ratio(change.base_seconds, change.new_seconds, confidence);
  const Finding without_controls = judge_ratio(ratio, threshold);
  ratio.low /= allowance(timed.base, timed.next);
  ratio.high *= allowance(timed.next, timed.base);
  change.ratio = ratio;
  change.finding = judge_ratio(ratio, threshold);
  if (without_controls == Finding::slower && change.finding != Finding::slower) {
    change.note = "the control loops show that the machine could explain it";
  }
  if (ratio.confidence < default_confidence) change.note = "too few repetitions to judge";
}

/// What is to be said of two runs that have a row in common.
std::vector<std::string> run_warnings(const Context& base, const Context& next) {
  std::vector<std::string> warnings = context_warnings(base, next);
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

Change unpaired_change(const Row* base, const Row& next) {
  Change change{.benchmark = next};
  if (settle_by_checks(change, base, next)) return change;
  if (base->seconds.empty() || next.seconds.empty()) {
    change.note = "a row has no times";
    return change;
  }
  change.base_seconds = base->seconds;
  change.new_seconds = next.seconds;
  return change;
}

}  // namespace

std::string_view to_string(Finding finding) {
  constexpr auto names = std::to_array<std::string_view>(
      {"wrong-pixels", "crashed", "hung", "lost", "unverified", "slower", "inconclusive", "missing",
       "not-comparable", "new", "faster", "same"});
  static_assert(names.size() == static_cast<std::size_t>(Finding::same) + 1);
  return names.at(static_cast<std::size_t>(finding));
}

bool Tolerance::fails(Finding finding) const {
  return finding <= (strict ? Finding::missing : Finding::slower);
}

bool Comparison::compared_times() const {
  return std::any_of(changes.begin(), changes.end(),
                     [](const Change& change) { return change.ratio.has_value(); });
}

bool Comparison::passed() const {
  if (fails_for_lack_of_times()) return false;
  return std::none_of(changes.begin(), changes.end(),
                      [this](const Change& change) { return tolerance.fails(change.finding); });
}

Finding judge_ratio(const Estimate& ratio, double threshold) {
  const double limit = 1 + threshold;
  if (ratio.confidence < default_confidence) return Finding::inconclusive;
  if (ratio.low > limit) return Finding::slower;
  if (ratio.high > limit) return Finding::inconclusive;
  if (ratio.value >= 1 / limit) return Finding::same;
  return ratio.high < 1 ? Finding::faster : Finding::inconclusive;
}

bool settle_by_checks(Change& change, const Row* base, const Row& next) {
  const auto settle = [&change](Finding finding, std::string note) {
    change.finding = finding;
    change.note = std::move(note);
    return true;
  };
  if (const std::optional<Loss>& loss = next.check.loss) {
    return settle(loss == Loss::hung ? Finding::hung : Finding::crashed, next.check.message);
  }
  if (next.check.status == Status::failed) {
    return settle(Finding::wrong_pixels, failure_text(next.check));
  }
  if (base == nullptr) return settle(Finding::added, "");
  if (base->workload_hash != next.workload_hash) {
    return settle(Finding::not_comparable, fmt::format("the workload changed: hash {} became {}",
                                                       base->workload_hash, next.workload_hash));
  }
  if (base->check.status == Status::failed) {
    return settle(Finding::not_comparable,
                  base->check.loss ? fmt::format("the base {}", to_string(*base->check.loss))
                                   : "the base draws wrong pixels");
  }
  return false;
}

std::vector<std::string> context_warnings(const Context& base, const Context& next) {
  std::vector<std::string> warnings;
  for (const auto& [name, before, after] : setup_changes(base, next)) {
    warnings.push_back(
        fmt::format("the {} differs: '{}' in the base, '{}' in the new", name, before, after));
  }
  return warnings;
}

Comparison compare_results(const Results& base, const Results& next, Tolerance tolerance) {
  const auto base_rows = rows_by_identity(base, "base");
  const auto new_rows = rows_by_identity(next, "new");
  Comparison comparison{.tolerance = tolerance};
  std::set<std::string> warnings;
  if (base.partial) warnings.emplace("the base results are partial");
  if (next.partial) warnings.emplace("the new results are partial");

  std::set<std::pair<std::size_t, std::size_t>> compared_contexts;
  std::vector<TimedChange> timed;
  for (const Row& row : next.rows) {
    if (is_yardstick(row) && row.check.status != Status::failed) continue;
    const auto found = base_rows.find(describe(row));
    const Row* old = found == base_rows.end() ? nullptr : found->second;
    comparison.changes.push_back(unpaired_change(old, row));
    if (old == nullptr) continue;
    const Context& before = base.contexts.at(old->context);
    const Context& after = next.contexts.at(row.context);
    if (compared_contexts.emplace(old->context, row.context).second) {
      for (std::string& warning : run_warnings(before, after)) warnings.insert(std::move(warning));
    }
    if (!comparison.changes.back().base_seconds.empty())
      timed.push_back({comparison.changes.size() - 1, &before.controls, &after.controls});
  }
  if (compared_contexts.empty()) {
    throw Error(
        "the results have no benchmark in common; kernel, workload, canvas, seed, pixel format, "
        "instruction set and threads must all agree");
  }
  for (const Row& row : base.rows) {
    if (is_yardstick(row) || new_rows.contains(describe(row))) continue;
    comparison.changes.push_back({.benchmark = row, .finding = Finding::missing});
  }
  for (const TimedChange& one : timed) {
    judge_unpaired(comparison.changes[one.index], one, confidence_for_each(timed.size()),
                   tolerance.threshold);
  }
  comparison.warnings.assign(warnings.begin(), warnings.end());
  return comparison;
}

}  // namespace rasterbench::reports
