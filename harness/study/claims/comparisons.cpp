#include "harness/study/claims/comparisons.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "reports/claims/cost.hpp"
#include "reports/results/rankings.hpp"

namespace rasterbench::harness {
namespace {

/// An interval that holds 1 and reaches further than this share shows noise, and not a tie.
constexpr double widest_tie = 0.15;

std::string setting_of(const reports::Row& row) {
  if (row.params.empty()) return row.workload;
  const auto& [name, value] = *row.params.begin();
  return name + " " + reports::to_string(value);
}

}  // namespace

const reports::Entry& timed_entry_of(const reports::Standings& race, std::string_view kernel) {
  for (const reports::Entry& entry : race.entries) {
    if (entry.row.kernel == kernel && entry.figures) return entry;
  }
  throw MissingTimes(fmt::format("{}/{} has no times on {}, so nothing can be said.",
                                 race.shared().family, kernel, describe_workload(race.shared())));
}

Lead RaceOutcome::lead() const {
  if (speedup.confidence < reports::default_confidence) return Lead::unclear;
  if (!reports::is_tie(speedup)) return speedup.value > 1 ? Lead::ahead : Lead::behind;
  return reports::spread(speedup) > widest_tie ? Lead::unclear : Lead::tie;
}

HeadToHead::HeadToHead(std::span<const reports::Row> rows, std::string_view family,
                       std::string_view kernel, std::string_view other)
    : kernel_(kernel), other_(other) {
  for (const reports::Standings& race : reports::group_into_races(rows)) {
    if (race.shared().family != family) continue;
    const reports::Entry& ours = timed_entry_of(race, kernel);
    outcomes_.push_back({setting_of(ours.row), length_of(ours.row).value_or(0),
                         reports::paired_speedup(ours, timed_entry_of(race, other))});
  }
  if (outcomes_.empty()) {
    throw MissingTimes(fmt::format("No {} was timed, so nothing can be said.", family));
  }
  std::stable_sort(
      outcomes_.begin(), outcomes_.end(),
      [](const RaceOutcome& a, const RaceOutcome& b) { return a.speedup.value < b.speedup.value; });
  for (const reports::CostStudy& study : reports::study_costs(rows)) {
    for (const reports::Crossover& crossover : study.crossovers) {
      const auto is_ours = [&](std::size_t index) {
        const reports::Row& row = study.kernels[index].row;
        return row.family == family && (row.kernel == kernel || row.kernel == other);
      };
      if (is_ours(crossover.faster_below) && is_ours(crossover.faster_above))
        crossover_lengths_.push_back(crossover.length);
    }
  }
}

std::vector<RaceOutcome> HeadToHead::outcomes_where(Lead lead) const {
  std::vector<RaceOutcome> chosen;
  std::copy_if(outcomes_.begin(), outcomes_.end(), std::back_inserter(chosen),
               [lead](const RaceOutcome& outcome) { return outcome.lead() == lead; });
  return chosen;
}

double HeadToHead::mean_speedup() const {
  std::vector<double> speedups;
  speedups.reserve(outcomes_.size());
  for (const RaceOutcome& outcome : outcomes_) speedups.push_back(outcome.speedup.value);
  return reports::geometric_mean(speedups);
}

std::vector<reports::Support> HeadToHead::cases() const {
  std::vector<reports::Support> cases;
  cases.reserve(outcomes_.size());
  for (const RaceOutcome& outcome : outcomes_)
    cases.push_back(reports::shows_faster(outcome.speedup));
  return cases;
}

std::string HeadToHead::describe() const {
  const auto text_of = [](const RaceOutcome& outcome) {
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

void HeadToHead::add_figures(std::vector<reports::ClaimFigure>& figures) const {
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

std::vector<HeadToHead> compare_with_ddas(std::span<const reports::Row> rows,
                                          std::string_view kernel) {
  std::vector<HeadToHead> comparisons;
  comparisons.reserve(dda_kernels.size());
  for (const std::string_view dda : dda_kernels)
    comparisons.emplace_back(rows, "line", kernel, dda);
  return comparisons;
}

const HeadToHead& closest_after_first(std::span<const HeadToHead> comparisons) {
  return *std::min_element(
      comparisons.begin() + 1, comparisons.end(),
      [](const HeadToHead& a, const HeadToHead& b) { return a.mean_speedup() < b.mean_speedup(); });
}

}  // namespace rasterbench::harness
