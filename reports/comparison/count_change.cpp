#include "reports/comparison/count_change.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// A few dozen misses can come and go with an address. In a tiny pass that is several percent.
constexpr double layout_cost = 500;

constexpr std::size_t most_grown_functions = 3;
/// Of the growth of the function that grew most. Lesser growth would only distract.
constexpr double least_named_growth = 0.1;

double ratio_of(double base, double next) { return std::max(next, 1.0) / std::max(base, 1.0); }

double cost_added_by(const CountedEvent& event, const CountChange& change) {
  return event.weight * (static_cast<double>(change.next.*event.member) -
                         static_cast<double>(change.base.*event.member));
}

/// Instructions are the same at any address, so they are held to the threshold by themselves. Rare
/// misses may double when code moves, so they count only by what they add to the whole cost.
Finding finding_of(const CountChange& change, double threshold) {
  const double limit = 1 + threshold;
  const double base_cost = weighted_cost(change.base);
  const double added = weighted_cost(change.next) - base_cost;
  const double allowed = std::max(threshold * base_cost, layout_cost);
  const double instructions = change.ratio(counted_events.front());
  const auto adds_too_much = [&](const CountedEvent& event) {
    return cost_added_by(event, change) > allowed;
  };
  if (instructions > limit || added > allowed ||
      std::any_of(counted_events.begin(), counted_events.end(), adds_too_much))
    return added >= 0 ? Finding::slower : Finding::inconclusive;
  const bool is_real = -added > layout_cost || instructions < 1 / limit;
  return change.cost_ratio() < 1 / limit && is_real ? Finding::faster : Finding::same;
}

/// Growth is in weighted cost, or in instructions where fewer misses hide it.
std::vector<FunctionGrowth> grown_functions(const Row& base, const Row& next, const Counts& total) {
  if (base.functions.empty()) return {};  // A history's older lines have none.
  std::map<std::string, std::pair<Counts, Counts>> sides;
  for (const auto& [name, counts] : base.functions) sides[name].first += counts;
  for (const auto& [name, counts] : next.functions) sides[name].second += counts;
  std::vector<FunctionGrowth> grown;
  for (const auto& [name, side] : sides) {
    const auto& [before, after] = side;
    const double added = std::max(
        weighted_cost(after) - weighted_cost(before),
        static_cast<double>(after.instructions) - static_cast<double>(before.instructions));
    if (added > 0) grown.push_back({name, added / std::max(weighted_cost(total), 1.0)});
  }
  std::stable_sort(grown.begin(), grown.end(),
                   [](const auto& a, const auto& b) { return a.share > b.share; });
  grown.resize(std::min(grown.size(), most_grown_functions));
  while (!grown.empty() && grown.back().share < least_named_growth * grown.front().share)
    grown.pop_back();
  return grown;
}

}  // namespace

double CountChange::ratio(const CountedEvent& event) const {
  return ratio_of(static_cast<double>(base.*event.member), static_cast<double>(next.*event.member));
}

double CountChange::cost_ratio() const {
  return ratio_of(weighted_cost(base), weighted_cost(next));
}

double CountChange::growth() const {
  double most = std::max(ratio(counted_events.front()), cost_ratio()) - 1;
  for (const CountedEvent& event : counted_events)
    most = std::max(most, cost_added_by(event, *this) / std::max(weighted_cost(base), 1.0));
  return most;
}

CountChange judge_counts(const Row& base, const Row& next, double threshold) {
  CountChange change{base.counts.value_or(Counts{}), next.counts.value_or(Counts{})};
  change.finding = finding_of(change, threshold);
  if (change.finding < Finding::faster) change.grown = grown_functions(base, next, change.base);
  return change;
}

std::string format_count_ratio(double ratio) {
  if (ratio >= 11) return format_figure(ratio) + "x";
  const double percent = 100 * (ratio - 1);
  return std::abs(percent) < 0.005 ? "0.00%" : fmt::format("{:+.2f}%", percent);
}

std::string describe_events(const CountChange& change) {
  std::vector<std::string> events;
  for (const CountedEvent& event : counted_events) {
    if (event.weight > 0)
      events.push_back(fmt::format("{} {}", event.name, format_count_ratio(change.ratio(event))));
  }
  return fmt::format("{}", fmt::join(events, ", "));
}

std::string explain(const CountChange& change) {
  if (change.finding >= Finding::faster) return "";
  std::string text = fmt::format("Counted: {}.", describe_events(change));
  if (change.finding == Finding::inconclusive)
    text += " That trades one cost for another, and only a clock can tell whether it pays.";
  std::vector<std::string> functions;
  functions.reserve(change.grown.size());
  for (const auto& [name, share] : change.grown)
    functions.push_back(fmt::format("{} (+{:.2f}%)", name, 100 * share));
  if (functions.empty()) return text;
  return fmt::format("{} Functions that grew, and what each adds to the cost: {}.", text,
                     fmt::join(functions, "; "));
}

}  // namespace rasterbench::reports
