#include "harness/study/claims/speed_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "harness/study/claims/line_loops.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Enough that no lead past a tie reads as 1.
int decimals_for(double value) {
  if (value < 1.195) return 2;
  return value < 9.95 ? 1 : 0;
}

/// Such as "2.3 to 9.2", or "up to 9.2" where some races show no lead.
std::string ratio_range(double least, double most, bool in_every_race) {
  if (!in_every_race) return "up to " + format_plain(most);
  const auto text_of = [decimals = decimals_for(least)](double ratio) {
    return fmt::format("{:.{}f}", ratio, decimals);
  };
  return text_of(least) == text_of(most) ? text_of(most) : text_of(least) + " to " + text_of(most);
}

}  // namespace

std::string format_plain(double value) {
  return fmt::format("{:.{}f}", value, decimals_for(value));
}

std::string speed_phrase(const HeadToHead& comparison, std::string_view other) {
  const std::vector<RaceOutcome> wins = comparison.outcomes_where(Lead::ahead);
  const std::vector<RaceOutcome> losses = comparison.outcomes_where(Lead::behind);
  if (!wins.empty() && !losses.empty()) {
    return fmt::format("beats {} at {} but loses at {}", other, wins.back().setting,
                       losses.front().setting);
  }
  if (!wins.empty()) {
    return fmt::format("is {} times as fast as {}",
                       ratio_range(wins.front().speedup.value, wins.back().speedup.value,
                                   comparison.is_always(Lead::ahead)),
                       other);
  }
  if (!losses.empty()) {
    return fmt::format(
        "takes {} times as long as {}",
        ratio_range(1 / losses.back().speedup.value, 1 / losses.front().speedup.value,
                    comparison.is_always(Lead::behind)),
        other);
  }
  if (comparison.is_always(Lead::tie)) return fmt::format("ties with {}", other);
  return fmt::format("cannot be told from {} in this run", other);
}

std::string speed_clause(const HeadToHead& comparison) {
  return fmt::format("{} {}", line_loop(comparison.kernel()).name,
                     speed_phrase(comparison, line_loop(comparison.other()).name));
}

std::string speed_clause(const HeadToHead& first, const HeadToHead& second) {
  const bool contrasts = first.is_ever(Lead::ahead) != second.is_ever(Lead::ahead);
  return fmt::format("{}, {} {}", speed_clause(first), contrasts ? "but" : "and",
                     speed_phrase(second, line_loop(second.other()).name));
}

std::string_view verb_of(Lead lead) {
  constexpr std::array verbs = {"wins", "loses", "ties", "has no clear result"};
  return verbs.at(static_cast<std::size_t>(lead));
}

std::string length_phrase(const HeadToHead& comparison) {
  std::vector<RaceOutcome> outcomes = comparison.outcomes();
  std::sort(outcomes.begin(), outcomes.end(),
            [](const RaceOutcome& a, const RaceOutcome& b) { return a.length < b.length; });
  // Each lead is named once, so that a close race does not give a clause to every length.
  std::vector<Lead> leads;
  std::map<Lead, std::vector<std::string>> stretches;
  for (auto first = outcomes.begin(); first != outcomes.end();) {
    const Lead lead = first->lead();
    const auto end = std::find_if(first, outcomes.end(), [lead](const RaceOutcome& outcome) {
      return outcome.lead() != lead;
    });
    if (!stretches.contains(lead)) leads.push_back(lead);
    stretches[lead].push_back(
        end - first == 1 ? fmt::format("{:g}", first->length)
                         : fmt::format("{:g} to {:g}", first->length, std::prev(end)->length));
    first = end;
  }
  const bool is_partly_unclear = leads.size() > 1 && std::erase(leads, Lead::unclear) > 0;
  std::vector<std::string> clauses;
  clauses.reserve(leads.size() + 1);
  for (const Lead lead : leads) {
    clauses.push_back(
        fmt::format("{} at {} {}", verb_of(lead),
                    comparison.outcomes_where(lead).size() == 1 ? "length" : "lengths",
                    reports::format_list(stretches[lead])));
  }
  if (is_partly_unclear) clauses.push_back(fmt::format("{} elsewhere", verb_of(Lead::unclear)));
  return reports::format_list(clauses);
}

}  // namespace rasterbench::harness
