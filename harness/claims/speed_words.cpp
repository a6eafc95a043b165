#include "harness/claims/speed_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "harness/claims/line_loops.hpp"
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

std::string speed_phrase(const Comparison& comparison, std::string_view other) {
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

std::string speed_clause(const Comparison& comparison) {
  return fmt::format("{} {}", line_loop(comparison.kernel()).name,
                     speed_phrase(comparison, line_loop(comparison.other()).name));
}

std::string speed_clause(const Comparison& first, const Comparison& second) {
  const bool contrasts = first.is_ever(Lead::ahead) != second.is_ever(Lead::ahead);
  return fmt::format("{}, {} {}", speed_clause(first), contrasts ? "but" : "and",
                     speed_phrase(second, line_loop(second.other()).name));
}

std::string_view verb_of(Lead lead) {
  constexpr std::array verbs = {"wins", "loses", "ties", "has no clear result"};
  return verbs.at(static_cast<std::size_t>(lead));
}

std::string length_phrase(const Comparison& comparison) {
  std::vector<RaceOutcome> outcomes = comparison.outcomes();
  std::sort(outcomes.begin(), outcomes.end(),
            [](const RaceOutcome& a, const RaceOutcome& b) { return a.length < b.length; });
  std::vector<std::string> stretches;
  for (auto first = outcomes.begin(); first != outcomes.end();) {
    const auto end = std::find_if(first, outcomes.end(), [&first](const RaceOutcome& outcome) {
      return outcome.lead() != first->lead();
    });
    const std::string lengths =
        end - first == 1
            ? first->setting
            : fmt::format("lengths {:g} to {:g}", first->length, std::prev(end)->length);
    stretches.push_back(fmt::format("{} at {}", verb_of(first->lead()), lengths));
    first = end;
  }
  return reports::format_list(stretches);
}

}  // namespace rasterbench::harness
