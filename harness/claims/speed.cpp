#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "harness/claims/cases.hpp"
#include "harness/claims/comparisons.hpp"
#include "harness/claims/experiments.hpp"
#include "harness/claims/line_survey.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Claim;
using reports::Support;

/// A kernel's comparisons with every DDA.
struct DdaComparisons {
  Comparison textbook;
  Comparison truncating;
  Comparison fixed_point;
  Comparison double_precision;
  Comparison slope_form;

  DdaComparisons(const Evidence& evidence, std::string_view kernel)
      : textbook(evidence.rows, "line", kernel, "dda"),
        truncating(evidence.rows, "line", kernel, "dda-truncate"),
        fixed_point(evidence.rows, "line", kernel, "dda-fixed"),
        double_precision(evidence.rows, "line", kernel, "dda-double"),
        slope_form(evidence.rows, "line", kernel, "dda-slope") {}

  [[nodiscard]] std::vector<Comparison> all() const {
    return {textbook, double_precision, slope_form, truncating, fixed_point};
  }
};

std::string_view describe_lead(const Comparison& comparison) {
  const std::vector<Support> cases = comparison.cases();
  if (reports::verdict_of(cases) == reports::ClaimVerdict::holds) return "always beats";
  const bool wins_some = std::find(cases.begin(), cases.end(), Support::yes) != cases.end();
  return wins_some ? "only sometimes beats" : "never clearly beats";
}

/// Such as "always beats dda and dda-double, and never clearly beats dda-fixed".
std::string describe_leads(std::span<const Comparison> comparisons) {
  std::vector<std::string_view> phrases;
  std::map<std::string_view, std::vector<std::string>> others;
  for (const Comparison& comparison : comparisons) {
    const std::string_view phrase = describe_lead(comparison);
    if (!others.contains(phrase)) phrases.push_back(phrase);
    others[phrase].push_back(comparison.other());
  }
  std::string text;
  for (const std::string_view phrase : phrases) {
    text +=
        fmt::format("{}{} {}", text.empty() ? "" : ", and ", phrase, join_words(others[phrase]));
  }
  return text;
}

std::string describe_dda_comparisons(const DdaComparisons& comparisons) {
  return fmt::format("{}: it is {}; {}; and {}", describe_leads(comparisons.all()),
                     comparisons.textbook.describe(), comparisons.truncating.describe(),
                     comparisons.fixed_point.describe());
}

/// The claim that each comparison's kernel is the faster in every race. `finding` starts its
/// sentence.
Claim claim_of_wins(std::span<const Comparison> comparisons, const std::string& finding) {
  Claim claim;
  std::vector<Support> cases;
  for (const Comparison& comparison : comparisons) {
    const std::vector<Support> own = comparison.cases();
    cases.insert(cases.end(), own.begin(), own.end());
    comparison.add_figures(claim.figures);
  }
  const auto count = [&cases](Support support) {
    return std::count(cases.begin(), cases.end(), support);
  };
  claim.verdict = reports::verdict_of(cases);
  claim.summary =
      fmt::format("{} (of {} comparisons, {} for the claim, {} against, {} unclear).", finding,
                  cases.size(), count(Support::yes), count(Support::no), count(Support::unclear));
  return claim;
}

}  // namespace

Claim try_bresenham_faster(const Evidence& evidence) {
  const DdaComparisons branching(evidence, "bresenham");
  const std::vector<Comparison> branchless = DdaComparisons(evidence, "bresenham-branchless").all();
  std::vector<Comparison> comparisons = branching.all();
  comparisons.insert(comparisons.end(), branchless.begin(), branchless.end());
  return claim_of_wins(
      comparisons, fmt::format("bresenham {}; bresenham-branchless {}",
                               describe_dda_comparisons(branching), describe_leads(branchless)));
}

Claim try_dda_faster_than_direct(const Evidence& evidence) {
  const Comparison fair(evidence.rows, "line", "dda-slope", "direct");
  const Comparison two_calls(evidence.rows, "line", "dda", "direct");
  Claim claim = claim_of_wins(
      std::span(&fair, 1),
      fmt::format(
          "With one rounding call a pixel on each side, dda-slope is {}; dda, which makes two "
          "and is not counted, is {}",
          fair.describe(), two_calls.describe()));
  two_calls.add_figures(claim.figures);
  return claim;
}

Claim try_rounding_is_the_cost(const Evidence& evidence) {
  const std::array comparisons = {Comparison(evidence.rows, "line", "dda-truncate", "dda"),
                                  Comparison(evidence.rows, "line", "dda-fixed", "dda-truncate")};
  return claim_of_wins(comparisons,
                       fmt::format("Without the rounding call, dda-truncate is {}; without "
                                   "floating point as well, dda-fixed is {}",
                                   comparisons[0].describe(), comparisons[1].describe()));
}

Claim try_midpoint_faster(const Evidence& evidence) {
  const DdaComparisons comparisons(evidence, "midpoint");
  const kernels::Kernel& midpoint = evidence.kernel("line", "midpoint");
  const kernels::Kernel& bresenham = evidence.kernel("line", "bresenham");
  const std::vector<Line> lines = lines_from_origin(32);
  const auto others = std::count_if(lines.begin(), lines.end(), [&](const Line& line) {
    return pixels_of(midpoint, line) != pixels_of(bresenham, line);
  });
  Claim claim = claim_of_wins(comparisons.all(),
                              fmt::format("midpoint, which differs from bresenham on {} of {}, {}",
                                          others, reports::format_count(lines.size(), "line"),
                                          describe_dda_comparisons(comparisons)));
  claim.figures.push_back({"lines unlike bresenham's", static_cast<double>(others), "lines"});
  return claim;
}

}  // namespace rasterbench::harness
