#include <nlohmann/json.hpp>

#include "reports/claims/article.hpp"
#include "reports/claims/cost.hpp"
#include "reports/claims/rule.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/statistics/race_times.hpp"
#include "reports/statistics/time_ratio.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

/// 1,000 lines of `length`, at so many nanoseconds a line and a pixel.
Row costed_row(const std::string& kernel, int length, double line, double pixel) {
  Row row = timed_row(kernel, std::vector(9, (line + pixel * (length + 1)) * 1e-6));
  row.params = {{"length", static_cast<double>(length)}};
  row.pixels = 1000 * static_cast<std::uint64_t>(length + 1);
  return row;
}

/// Nine rounds at `speedup`, give or take `noise`, on a machine whose speed halves midway.
Support support_of(double speedup, double noise) {
  std::vector<double> seconds;
  std::vector<double> others;
  for (int round = 0; round < 9; ++round) {
    seconds.push_back(round < 4 ? 1 : 2);
    others.push_back(seconds.back() * (speedup + noise * (round % 3 - 1)));
  }
  return shows_faster(with_interval(speedup, {others}, {seconds}));
}

TEST(ClaimRule, ALeadCountsOnlyWithItsWholeIntervalPastTheMargins) {
  EXPECT_EQ(support_of(1.2, 0.05), Support::yes);
  EXPECT_EQ(support_of(1.2, 0.15), Support::unclear);
  EXPECT_EQ(support_of(1.07, 0), Support::unclear);
  EXPECT_EQ(support_of(1.02, 0.01), Support::no);
  EXPECT_EQ(support_of(1.03, 0.03), Support::unclear);
  EXPECT_EQ(support_of(0.5, 0.3), Support::no);
  const std::vector<double> slow(3, 9);
  EXPECT_EQ(shows_faster(with_interval(9, {slow}, {std::vector<double>(3, 1)})), Support::unclear);
}

TEST(ClaimRule, CasesAddUpToEachVerdict) {
  using enum Support;
  EXPECT_EQ(verdict_of(std::vector{yes, yes}), ClaimVerdict::holds);
  EXPECT_EQ(verdict_of(std::vector{no, no}), ClaimVerdict::fails);
  EXPECT_EQ(verdict_of(std::vector{yes, unclear, no}), ClaimVerdict::depends);
  EXPECT_EQ(verdict_of(std::vector{yes, unclear}), ClaimVerdict::inconclusive);
  EXPECT_EQ(verdict_of(std::vector{no, unclear}), ClaimVerdict::inconclusive);
  EXPECT_EQ(verdict_of({}), ClaimVerdict::inconclusive);
}

TEST(ClaimRule, ARatioThatMovesByFourPercentNeverGivesTheOtherAnswer) {
  for (int percent = 80; percent < 130; ++percent) {
    const double speedup = percent / 100.0;
    EXPECT_FALSE(support_of(speedup, 0) == Support::no &&
                 support_of(speedup * 1.04, 0) == Support::yes);
  }
}

TEST(CostFit, RecoversALinesAndAPixelsCost) {
  const auto fit = fit_cost(std::vector<CostSample>{{5, 22}, {65, 142}, {513, 1038}});
  ASSERT_TRUE(fit);
  EXPECT_NEAR(fit->nanoseconds_per_line, 12, 1e-9);
  EXPECT_NEAR(fit->nanoseconds_per_pixel, 2, 1e-9);
  EXPECT_NEAR(fit->worst_error, 0, 1e-9);
}

TEST(CostFit, ShortLinesCountAndAMisfitShows) {
  // Unweighted, the longest line's excess would make the fixed cost negative.
  const auto fit = fit_cost(std::vector<CostSample>{{2, 12}, {10, 20}, {100, 110}, {1000, 1500}});
  EXPECT_NEAR(fit->at(2), 12, 0.6);
  EXPECT_NEAR(fit->worst_error, 1 - fit->at(1000) / 1500, 1e-9);
  EXPECT_GT(fit->worst_error, 0.15);
}

TEST(CostFit, HasNoNegativeCostAndNeedsTwoSizes) {
  EXPECT_EQ(fit_cost(std::vector<CostSample>{{10, 5}, {100, 200}})->nanoseconds_per_line, 0);
  EXPECT_EQ(fit_cost(std::vector<CostSample>{{10, 9}, {100, 8}})->nanoseconds_per_pixel, 0);
  EXPECT_FALSE(fit_cost(std::vector<CostSample>{{10, 5}, {10, 6}}));
  EXPECT_FALSE(fit_cost({}));
}

TEST(CostStudy, FindsWhereKernelsTradePlacesAndIgnoresATie) {
  std::vector<Row> rows = {timed_row("unswept", {1})};
  for (const int length : {4, 16, 32, 64, 256}) {
    // 5 + 2p and 30 + p meet at 25 pixels, which is length 24.
    rows.push_back(costed_row("nimble", length, 5, 2));
    rows.push_back(costed_row("steady", length, 30, 1));
    rows.push_back(costed_row("slow", length, 100, 5));
    rows.push_back(costed_row("slow-twin", length, 97, 5.1));
  }
  const std::vector<CostStudy> studies = study_costs(rows);
  ASSERT_EQ(studies.size(), 1);
  ASSERT_EQ(studies[0].crossovers.size(), 1);
  const Crossover& crossover = studies[0].crossovers[0];
  EXPECT_EQ(studies[0].kernels[crossover.faster_below].row.kernel, "nimble");
  EXPECT_EQ(studies[0].kernels[crossover.faster_above].row.kernel, "steady");
  EXPECT_NEAR(crossover.length, 24, 0.5);
  EXPECT_THAT(format_costs(rows), testing::ContainsRegex("steady +30.0 +1.00 +0.0%"));
  EXPECT_THAT(format_costs(rows), testing::ContainsRegex("24 +nimble +steady"));
  EXPECT_EQ(format_costs(std::span(rows).first(5)), "");
}

Article small_article() {
  return {.opening = {"Yes.", "Always.", "Because."},
          .explanations = {{.id = "e", .question = "How?", .answer = "So.", .command = "more"}},
          .claims = {{.id = "a",
                      .statement = "It is",
                      .verdict = ClaimVerdict::depends,
                      .answer = "Sometimes.",
                      .summary = "\"quoted\"",
                      .figures = {{"ratio", 2, "x", {{1.5, 2.5}}}, {"count", 7, "pixels"}},
                      .trace = "trace it"}}};
}

TEST(ClaimsFile, HoldsEachAnswerWithItsFigures) {
  EXPECT_EQ(nlohmann::json::parse(claims_json(small_article())), nlohmann::json::parse(R"({
      "schema": 1, "answer": "Yes.", "when": "Always.", "why": "Because.",
      "explanations": [{"id": "e", "question": "How?", "answer": "So.", "figures": {}}],
      "claims": [{"id": "a", "claim": "It is", "verdict": "depends", "answer": "Sometimes.",
       "summary": "\"quoted\"", "trace": "trace it", "figures": {
       "ratio": {"value": 2, "unit": "x", "low": 1.5, "high": 2.5},
       "count": {"value": 7, "unit": "pixels"}}}]})"));
}

TEST(ClaimsInATerminal, AreTheShortAnswersAlone) {
  EXPECT_EQ(format_answers(small_article()),
            "Is Bresenham faster than DDA?\n  Yes.\n  Always.\n  Because.\n\n"
            "How?\n  So.\n  run: more\n\n"
            "It is (a): depends\n  Sometimes.\n  see: trace it\n");
}

}  // namespace
}  // namespace rasterbench::reports
