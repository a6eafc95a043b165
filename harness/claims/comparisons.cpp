#include "harness/claims/comparisons.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reports/claims/cost.hpp"
#include "reports/results/race.hpp"

namespace rasterbench::harness {
namespace {

const reports::Row& timed_row_of(const reports::Race& race, std::string_view kernel) {
  for (const reports::Entry& entry : race.entries) {
    if (entry.row.kernel == kernel && entry.figures) return entry.row;
  }
  throw MissingTimes(fmt::format("{}/{} has no times on {}, so nothing can be said.",
                                 race.shared().family, kernel, describe_workload(race.shared())));
}

/// Such as "length 4", or the workload's name outside a sweep.
std::string setting_of(const reports::Row& row) {
  if (row.params.empty()) return row.workload;
  const auto& [name, value] = *row.params.begin();
  return fmt::format("{} {:g}", name, std::get<double>(value));
}

}  // namespace

Comparison::Comparison(std::span<const reports::Row> rows, std::string_view family,
                       std::string_view kernel, std::string_view other)
    : kernel_(kernel), other_(other) {
  std::vector<reports::Row> pairs;
  for (const reports::Race& race : reports::group_into_races(rows)) {
    if (race.shared().family != family) continue;
    const reports::Row& ours = timed_row_of(race, kernel);
    const reports::Row& theirs = timed_row_of(race, other);
    outcomes_.push_back({setting_of(ours), reports::paired_speedup(ours, theirs)});
    pairs.insert(pairs.end(), {ours, theirs});
  }
  if (outcomes_.empty()) {
    throw MissingTimes(fmt::format("No {} was timed, so nothing can be said.", family));
  }
  std::stable_sort(outcomes_.begin(), outcomes_.end(), [](const Outcome& a, const Outcome& b) {
    return a.speedup.value < b.speedup.value;
  });
  for (const reports::CostStudy& study : reports::study_costs(pairs)) {
    for (const reports::Crossover& crossover : study.crossovers) {
      crossover_lengths_.push_back(crossover.length);
    }
  }
}

std::vector<reports::Support> Comparison::cases() const {
  std::vector<reports::Support> cases;
  cases.reserve(outcomes_.size());
  for (const Outcome& outcome : outcomes_) cases.push_back(reports::shows_faster(outcome.speedup));
  return cases;
}

std::string Comparison::describe() const {
  const auto text_of = [](const Outcome& outcome) {
    return fmt::format("{:.2f}x ({:.2f}-{:.2f}, {})", outcome.speedup.value, outcome.speedup.low,
                       outcome.speedup.high, outcome.setting);
  };
  std::string text = text_of(outcomes_.front());
  if (outcomes_.size() > 1) text += " to " + text_of(outcomes_.back());
  text += " as fast as " + other_;
  const char* lead = ", trading places near length";
  for (const double length : crossover_lengths_) {
    text += fmt::format("{} {:.0f}", lead, length);
    lead = " and";
  }
  return text;
}

void Comparison::add_figures(std::vector<reports::ClaimFigure>& figures) const {
  const std::string name = kernel_ + " over " + other_;
  const auto add = [&](const char* suffix, const reports::Estimate& speedup) {
    figures.push_back({name + suffix, speedup.value, "x", {{speedup.low, speedup.high}}});
  };
  add(outcomes_.size() > 1 ? ", least" : "", outcomes_.front().speedup);
  if (outcomes_.size() > 1) add(", most", outcomes_.back().speedup);
  if (!crossover_lengths_.empty()) {
    figures.push_back({name + ", first trade of places", crossover_lengths_.front(), "pixels"});
  }
}

}  // namespace rasterbench::harness
