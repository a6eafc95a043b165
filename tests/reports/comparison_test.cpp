#include "reports/comparison/comparison.hpp"

#include <cmath>

#include "reports/comparison/stored_results.hpp"
#include "reports/comparison/summaries.hpp"
#include "reports/statistics/time_ratio.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(TimeRatio, CorrectsForTheNumberOfTests) {
  EXPECT_NEAR(confidence_for_each(50), 0.999, 1e-12);
  EXPECT_EQ(samples_to_reach(0.95), 6);    // 2/32 is above 0.05, and 2/64 below.
  EXPECT_EQ(samples_to_reach(0.999), 11);  // 2/1024 is above 0.001, and 2/2048 below.
}

// By scipy.stats.binom: at 1 - 0.05/60, 24 pairs lose three from each end.
TEST(TimeRatio, PairedCancelsWhatBothSidesShare) {
  std::vector<double> before;
  std::vector<double> after;
  for (int i = 1; i <= 24; ++i) {
    before.push_back(1 + i * 7 % 5);
    after.push_back(before.back() * (1 + i / 100.0));
  }
  const Estimate ratio = paired_ratio(before, after, confidence_for_each(60));
  EXPECT_NEAR(ratio.value, std::sqrt(1.12 * 1.13), 1e-12);
  EXPECT_NEAR(ratio.low, 1.04, 1e-12);
  EXPECT_NEAR(ratio.high, 1.21, 1e-12);
  EXPECT_NEAR(ratio.confidence, 0.9997228384017944, 1e-12);
}

// The k best of all the times are one side's in C(n, k) of the C(2n, k) ways to choose them.
TEST(TimeRatio, UnpairedSetsEachQuietTimeAgainstALaterOneOfTheOtherRun) {
  const std::vector<double> before = {1, 2, 4, 8, 16};
  const std::vector<double> after = {3, 5, 7, 11, 13};
  const Estimate ratio = unpaired_ratio(before, after, 0.95);
  EXPECT_NEAR(ratio.value, 3, 1e-12);
  EXPECT_NEAR(ratio.low, 3.0 / 8, 1e-12);
  EXPECT_NEAR(ratio.high, 11, 1e-12);
  EXPECT_NEAR(ratio.confidence, 1 - 2 * 5.0 / 210, 1e-12);

  const auto confidence = [](std::size_t count, double wanted) {
    return unpaired_ratio(std::vector(count, 1.0), std::vector(count, 1.0), wanted).confidence;
  };
  EXPECT_NEAR(confidence(1, 0.95), 0, 1e-12);
  EXPECT_NEAR(confidence(3, 0.95), 0.9, 1e-12);
  EXPECT_NEAR(confidence(15, 0.95), 1 - 2 * 3003.0 / 142506, 1e-12);
  EXPECT_NEAR(confidence(15, 0.99999), 1 - 2 * 6435.0 / 5852925, 1e-12) << "stops at the median";
  // Of 21, the second best is the quiet time, so one of the eight best may be the other side's.
  EXPECT_NEAR(confidence(21, 0.95), 1 - 2 * (203490.0 + 21 * 116280) / 118030185, 1e-12);
}

TEST(Comparison, JudgesAnIntervalAgainstTheThreshold) {
  const auto judge = [](double low, double value, double high, double confidence = 0.99) {
    return to_string(judge_ratio({value, low, high, confidence}, 0.05));
  };
  EXPECT_EQ(judge(1.051, 1.1, 1.2), "slower");
  EXPECT_EQ(judge(1.049, 1.1, 1.2), "inconclusive");
  EXPECT_EQ(judge(1.02, 1.03, 1.049), "same");
  EXPECT_EQ(judge(0.9, 1, 1.051), "inconclusive");
  EXPECT_EQ(judge(0.95, 0.96, 0.97), "same");
  EXPECT_EQ(judge(0.8, 0.9, 0.99), "faster");
  EXPECT_EQ(judge(0.8, 0.9, 1.01), "inconclusive");
  EXPECT_EQ(judge(2, 2, 2, 0.9), "inconclusive");
}

Row unvarying_row(const std::string& kernel, double seconds) {
  return timed_row(kernel, std::vector(5, seconds));
}

Results results_with(std::vector<Row> rows) {
  return {.contexts = {{.cpu = "A",
                        .compiler = "GCC",
                        .build_type = "Release",
                        .controls = steady_controls()}},
          .rows = std::move(rows)};
}

/// What becomes of a row that takes `slowdown` times as long while one control changes too.
Change change_beside(const std::string& control, double control_slowdown, double slowdown,
                     int threads = 1) {
  Results base = results_with({unvarying_row("a", 1)});
  Results next = results_with({unvarying_row("a", slowdown)});
  base.rows[0].threads = next.rows[0].threads = threads;
  for (double& seconds : next.contexts[0].controls.at(control)) seconds *= control_slowdown;
  return compare_results(base, next, {}).changes.at(0);
}

TEST(Comparison, CannotTellWhereTheControlsMovedToo) {
  EXPECT_EQ(change_beside("memory", 1, 1.2).finding, Finding::slower);
  EXPECT_EQ(change_beside("memory", 1.2, 1.2).finding, Finding::inconclusive);
  EXPECT_THAT(change_beside("arithmetic", 2, 2).note, HasSubstr("the machine could explain it"));
  EXPECT_NEAR(change_beside("memory", 1.21, 2).ratio.value().low, 2 / 1.331, 1e-12);
  EXPECT_EQ(change_beside("memory", 0.8, 1).finding, Finding::inconclusive)
      << "a faster machine may hide a slowdown";
  EXPECT_EQ(change_beside("two_threads", 2, 2, 1).finding, Finding::slower);
  EXPECT_EQ(change_beside("two_threads", 2, 2, 2).finding, Finding::inconclusive);
}

TEST(Comparison, AllowsForAMachineThatWasQuietOnlyNowAndThen) {
  const Results base = results_with({unvarying_row("a", 1)});
  const auto finding_when_busy_for = [&base](std::size_t tenths) {
    Results next = results_with({unvarying_row("a", 1.3)});
    std::vector<double>& memory = next.contexts[0].controls.at("memory");
    for (std::size_t i = 0; i < tenths; ++i) memory.at(i) *= 1.3;
    return compare_results(base, next, {}).changes.at(0).finding;
  };
  EXPECT_EQ(finding_when_busy_for(4), Finding::slower);
  EXPECT_EQ(finding_when_busy_for(6), Finding::inconclusive);
}

TEST(Comparison, SeesADoubledTimeInLongRunsThatWereSeldomQuiet) {
  const auto run_at = [](double seconds) {
    Results results = results_with({timed_row("a", {})});
    std::vector<double>& memory = results.contexts[0].controls.at("memory");
    for (int round = 0; round < 300; ++round) {
      const bool is_quiet = round % 20 < 6;
      results.rows[0].seconds.push_back(seconds * (is_quiet ? 1 : 1.6));
      memory.push_back(is_quiet ? 0.001 : 0.003);
    }
    return results;
  };
  EXPECT_EQ(compare_results(run_at(1), run_at(2), {}).changes.at(0).finding, Finding::slower);
  EXPECT_TRUE(compare_results(run_at(1), run_at(1), {}).passed());
}

TEST(Comparison, WarnsOfASlowerMachineAndOfResultsWithoutControls) {
  const Results base = results_with({unvarying_row("a", 1)});
  Results next = results_with({unvarying_row("a", 2)});
  next.contexts[0].controls = steady_controls(1.25);
  EXPECT_THAT(compare_results(base, next, {}).warnings,
              ElementsAre(HasSubstr("slower in the new run: a control loop took 1.25 times")));
  next.contexts[0].controls.clear();
  const Comparison comparison = compare_results(base, next, {});
  EXPECT_THAT(comparison.warnings, ElementsAre(HasSubstr("the new results have no controls")));
  EXPECT_EQ(comparison.changes.at(0).finding, Finding::slower);
}

TEST(Comparison, FailsWhenStrictIfNoTimeWasCompared) {
  const Results base = results_with({unvarying_row("a", 1)});
  Results next = base;
  EXPECT_TRUE(compare_results(base, next, {.strict = true}).passed());
  next.rows[0].workload_hash = "other";
  EXPECT_TRUE(compare_results(base, next, {}).passed());
  const Comparison strict = compare_results(base, next, {.strict = true});
  EXPECT_THAT(comparison_text(strict),
              HasSubstr("FAILED: 1 not-comparable; no times were compared"));
  EXPECT_THAT(comparison_junit(strict), HasSubstr(R"(tests="2" failures="1")"));
}

TEST(Comparison, GivesEachStoredRowItsFinding) {
  const Results base =
      results_with({unvarying_row("a", 1), unvarying_row("b", 1), unvarying_row("c", 1),
                    unvarying_row("d", 1), unvarying_row("e", 1), unvarying_row("f", 1),
                    unvarying_row("gone", 1), unvarying_row("reference", 1)});
  Results next =
      results_with({unvarying_row("a", 1.04), unvarying_row("b", 1.2), unvarying_row("c", 0.5),
                    unvarying_row("d", 9), timed_row("e", {}), timed_row("f", {9}),
                    unvarying_row("fresh", 1), unvarying_row("reference", 9)});
  next.rows[3].workload_hash = "other";
  next.rows[4].check.status = Status::failed;
  const Comparison comparison = compare_results(base, next, {});
  std::vector<std::string> findings;
  findings.reserve(comparison.changes.size());
  for (const Change& change : comparison.changes) {
    findings.push_back(change.benchmark.kernel + " " + std::string(to_string(change.finding)));
  }
  EXPECT_THAT(findings,
              ElementsAre("a same", "b slower", "c faster", "d not-comparable", "e wrong-pixels",
                          "f inconclusive", "fresh new", "gone missing"));
  EXPECT_THAT(comparison.warnings, testing::IsEmpty());
  EXPECT_FALSE(comparison.passed());
}

TEST(Comparison, WarnsOfTheContextsThatWereCompared) {
  const Results base = results_with({unvarying_row("a", 1)});
  Results next = base;
  next.contexts.push_back(
      {.cpu = "B", .compiler = "Clang", .build_type = "Debug", .controls = steady_controls()});
  EXPECT_THAT(compare_results(base, next, {}).warnings, testing::IsEmpty());
  next.rows[0].context = 1;
  next.partial = true;
  EXPECT_THAT(compare_results(base, next, {}).warnings,
              ElementsAre("the CPU differs: 'A' in the base, 'B' in the new", HasSubstr("'Debug'"),
                          HasSubstr("'Clang'"), "the new results are partial"));
}

TEST(Comparison, RefusesResultsThatCannotBePaired) {
  const Results one = results_with({unvarying_row("a", 1)});
  EXPECT_THAT(error_of([&] { compare_results(one, results_with({unvarying_row("b", 1)}), {}); }),
              HasSubstr("no benchmark in common"));
  EXPECT_THAT(error_of([&] {
                compare_results(results_with({one.rows[0], one.rows[0]}), one, {});
              }),
              HasSubstr("twice"));
}

Comparison awkward_comparison() {
  return {.base_name = "old",
          .new_name = "<b>",
          .paired = true,
          .changes = {{.benchmark = timed_row("calm", {}), .finding = Finding::same},
                      {.benchmark = timed_row("noisy", {})},
                      {.benchmark = timed_row("a|<b>&\x1b", {}),
                       .finding = Finding::slower,
                       .ratio = Estimate{1.1, 1.08, 1.125, 0.99},
                       .base_seconds = {0.002, 0.002},
                       .new_seconds = {0.0022, 0.0022}}}};
}

TEST(Summaries, ListTheWorstFirstAndKeepNamesAsText) {
  const std::string text = comparison_text(awkward_comparison());
  EXPECT_THAT(text, testing::ContainsRegex(
                        "n\n +slower .* 2\\.00 +\\+10\\.0% +\\+8\\.0 to \\+12\\.5 +2\n +inconcl"));
  EXPECT_THAT(text, testing::EndsWith("FAILED: 1 slower, 1 inconclusive, 1 same\n"));
  const std::string markdown = comparison_markdown(awkward_comparison());
  EXPECT_THAT(markdown, HasSubstr("| --- |\n| **slower** |"));
  for (const char* raw : {"a|", "<b>"}) EXPECT_THAT(markdown, testing::Not(HasSubstr(raw)));
  EXPECT_EQ((text + markdown).find('\x1b'), std::string::npos);
}

TEST(Summaries, MarkdownFitsInAComment) {
  Comparison comparison = awkward_comparison();
  comparison.changes.insert(comparison.changes.begin(), 3000, Change(comparison.changes.front()));
  const std::string markdown = comparison_markdown(comparison);
  EXPECT_LT(markdown.size(), 65'536);
  EXPECT_THAT(markdown, testing::AllOf(HasSubstr("**slower**"), HasSubstr("Left out: ")));
}

TEST(Summaries, JunitSkipsTheInconclusiveUnlessStrict) {
  Comparison comparison = awkward_comparison();
  const std::string xml = comparison_junit(comparison);
  EXPECT_THAT(xml, HasSubstr(R"(tests="3" failures="1" errors="0" skipped="1")"));
  EXPECT_THAT(xml, HasSubstr(R"(classname="line/a|&lt;b&gt;&amp;\x1b")"));
  EXPECT_THAT(xml,
              HasSubstr(R"x(<failure type="slower" message="slower: +10.0% (+8.0 to +12.5)")x"));
  comparison.tolerance.strict = true;
  EXPECT_THAT(comparison_junit(comparison), HasSubstr(R"(failures="2" errors="0" skipped="0")"));
}

}  // namespace
}  // namespace rasterbench::reports
