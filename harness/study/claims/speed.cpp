#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>

#include "harness/study/claims/comparisons.hpp"
#include "harness/study/claims/experiments.hpp"
#include "harness/study/claims/line_errors.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_charts.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Claim;
using reports::Support;

std::string_view describe_lead(const HeadToHead& comparison) {
  const std::vector<Support> cases = comparison.cases();
  if (reports::verdict_of(cases) == reports::ClaimVerdict::holds) return "always beats";
  const bool wins_some = std::find(cases.begin(), cases.end(), Support::yes) != cases.end();
  return wins_some ? "only sometimes beats" : "never clearly beats";
}

/// Such as "always beats dda and dda-double, and never clearly beats dda-fixed".
std::string describe_leads(std::span<const HeadToHead> comparisons) {
  std::vector<std::string_view> phrases;
  std::map<std::string_view, std::vector<std::string>> others;
  for (const HeadToHead& comparison : comparisons) {
    const std::string_view phrase = describe_lead(comparison);
    if (!others.contains(phrase)) phrases.push_back(phrase);
    others[phrase].push_back(comparison.other());
  }
  std::string text;
  for (const std::string_view phrase : phrases) {
    text += fmt::format("{}{} {}", text.empty() ? "" : ", and ", phrase,
                        reports::format_list(others[phrase]));
  }
  return text;
}

std::string describe_dda_comparisons(std::span<const HeadToHead> comparisons) {
  std::vector<std::string> ratios;
  for (const HeadToHead& comparison : comparisons) ratios.push_back(comparison.describe());
  return fmt::format("{}: it is {}", describe_leads(comparisons), fmt::join(ratios, "; "));
}

std::vector<Support> cases_of(std::span<const HeadToHead> comparisons) {
  std::vector<Support> cases;
  for (const HeadToHead& comparison : comparisons) {
    const std::vector<Support> own = comparison.cases();
    cases.insert(cases.end(), own.begin(), own.end());
  }
  return cases;
}

/// A claim's range is wider than the opening's, which has only the lengths.
constexpr std::string_view range_scope = "Over lengths and slopes, ";

/// The claim that each comparison's kernel is the faster in every race. `finding` starts its
/// summary.
Claim claim_of_wins(std::span<const HeadToHead> comparisons, const std::string& answer,
                    const std::string& finding) {
  Claim claim;
  for (const HeadToHead& comparison : comparisons) comparison.add_figures(claim.figures);
  const std::vector<Support> cases = cases_of(comparisons);
  const auto count = [&cases](Support support) {
    return std::count(cases.begin(), cases.end(), support);
  };
  claim.verdict = reports::verdict_of(cases);
  claim.answer = std::string(range_scope) + answer + ".";
  if (claim.verdict == reports::ClaimVerdict::inconclusive)
    claim.answer += " The verdict stays open.";
  claim.summary =
      fmt::format("{} (of {} comparisons, {} for the claim, {} against, {} unclear).", finding,
                  cases.size(), count(Support::yes), count(Support::no), count(Support::unclear));
  return claim;
}

/// Of a cost that the comparison's kernel does without.
std::string_view matters(const HeadToHead& comparison) {
  constexpr std::array verbs = {"matters", "matters little", "sometimes matters", "may matter"};
  return verbs.at(static_cast<std::size_t>(reports::verdict_of(comparison.cases())));
}

std::string against_ddas(std::span<const HeadToHead> comparisons) {
  return speed_clause(comparisons.front(), closest_after_first(comparisons));
}

reports::Exhibit speedup_exhibit(std::span<const HeadToHead> comparisons) {
  return {
      fmt::format("A bar is the mean of {} races, at several lengths and slopes. Its whisker and "
                  "figures run from the least to the most.",
                  comparisons.front().outcomes().size()),
      speedup_bars(comparisons)};
}

}  // namespace

Claim try_bresenham_faster(const Evidence& evidence) {
  const RowList rows = standard_rows(evidence.rows);
  const std::vector<HeadToHead> branching = compare_with_ddas(rows, "bresenham");
  const std::vector<HeadToHead> branchless = compare_with_ddas(rows, "bresenham-branchless");
  std::vector<HeadToHead> comparisons = branching;
  comparisons.insert(comparisons.end(), branchless.begin(), branchless.end());
  Claim claim =
      claim_of_wins(comparisons, against_ddas(branching),
                    fmt::format("bresenham {}; bresenham-branchless {}",
                                describe_dda_comparisons(branching), describe_leads(branchless)));
  if (claim.verdict != reports::verdict_of(cases_of(branching))) {
    claim.answer = fmt::format("{}{}. Counting branchless Bresenham changes the verdict.",
                               range_scope, against_ddas(branching));
  }
  claim.exhibit = speedup_exhibit(branching);
  return claim;
}

Claim try_dda_faster_than_direct(const Evidence& evidence) {
  const RowList rows = standard_rows(evidence.rows);
  const HeadToHead fair(rows, "line", "dda-slope", "direct");
  const HeadToHead two_calls(rows, "line", "dda", "direct");
  Claim claim = claim_of_wins(
      std::span(&fair, 1), "with one rounding call each, " + speed_clause(fair),
      fmt::format(
          "With one rounding call a pixel on each side, dda-slope is {}; dda, which makes two "
          "and is not counted, is {}",
          fair.describe(), two_calls.describe()));
  two_calls.add_figures(claim.figures);
  constexpr std::array<std::string_view, 2> kernels = {"direct", "dda-slope"};
  std::string caption = "The DDA adds where the line equation multiplies.";
  if (fair.is_ever(Lead::behind)) {
    caption += " But each sum must wait for the last, and may go through memory around each call.";
  }
  claim.exhibit = {caption, time_against_length(length_rows(rows), kernels)};
  return claim;
}

Claim try_rounding_is_the_cost(const Evidence& evidence) {
  const RowList rows = standard_rows(evidence.rows);
  const std::array comparisons = {HeadToHead(rows, "line", "dda-truncate", "dda"),
                                  HeadToHead(rows, "line", "dda-fixed", "dda-truncate")};
  Claim claim = claim_of_wins(
      comparisons, "",
      fmt::format("Without the rounding call, dda-truncate is {}; without floating point as well, "
                  "dda-fixed is {}",
                  comparisons[0].describe(), comparisons[1].describe()));
  claim.answer =
      fmt::format("{}rounding {}: truncating {}. Floating point {}: fixed point {}.", range_scope,
                  matters(comparisons[0]), speed_phrase(comparisons[0], "rounding"),
                  matters(comparisons[1]), speed_phrase(comparisons[1], "floats"));
  constexpr std::array<std::string_view, 3> kernels = {"dda", "dda-truncate", "dda-fixed"};
  claim.exhibit = {"First the rounding calls go, and then floating point.",
                   time_against_length(length_rows(rows), kernels)};
  return claim;
}

Claim try_midpoint_faster(const Evidence& evidence) {
  const std::vector<HeadToHead> comparisons =
      compare_with_ddas(standard_rows(evidence.rows), "midpoint");
  const kernels::Kernel& midpoint = evidence.kernel("line", "midpoint");
  const kernels::Kernel& bresenham = evidence.kernel("line", "bresenham");
  const std::vector<Line> lines = lines_from_origin(32);
  const auto others = std::count_if(lines.begin(), lines.end(), [&](const Line& line) {
    return pixels_of(midpoint, line) != pixels_of(bresenham, line);
  });
  Claim claim = claim_of_wins(comparisons, against_ddas(comparisons),
                              fmt::format("midpoint, which differs from bresenham on {} of {}, {}",
                                          others, reports::format_count(lines.size(), "line"),
                                          describe_dda_comparisons(comparisons)));
  claim.figures.push_back({"lines unlike bresenham's", static_cast<double>(others), "lines"});
  claim.exhibit = speedup_exhibit(comparisons);
  return claim;
}

}  // namespace rasterbench::harness
