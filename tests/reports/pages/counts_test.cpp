#include <nlohmann/json.hpp>

#include "reports/exports/exports.hpp"
#include "reports/history/trends.hpp"
#include "reports/page/history_page.hpp"
#include "reports/page/report.hpp"
#include "reports/views/count_table.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

/// Over two million pixels: 10.4, 2.1, 0.169 and 0.005 for each, and 3.5 measured cycles.
Results counted_results() {
  Results results = results_of(
      {counted_row("a", {20'800'000, 4'200'000, 338'000, 10'000}), steady_row("wide", 2)});
  results.rows[0].measured = {{"cycles", 7'000'000}};
  results.rows[1].uncounted = "Valgrind cannot run avx512";
  results.contexts[0].simulator = test_simulator;
  return results;
}

TEST(CountViews, TheTerminalMarksSimulatedAndMeasured) {
  EXPECT_EQ(
      format_counts(group_into_races(counted_results().rows).at(0)),
      "\n"
      "  simulated, a pixel  isa       instructions  branches  mispredicts  L1 misses  costliest "
      "function\n"
      "  a                   baseline          10.4      2.10        0.169      0.005  draw "
      "(100%)\n"
      "\n"
      "  measured, a pixel  isa       cycles  instructions  branches  mispredicts  L1 misses\n"
      "  a                  baseline    3.50             -         -            -          -\n");
  EXPECT_EQ(format_counts(group_into_races(std::vector{steady_row("a", 1)}).at(0)), "");
}

TEST(CountViews, ThePageAndTheCsvHaveTheSameFigures) {
  const Results results = counted_results();
  EXPECT_THAT(format_html(results),
              HasSubstr(R"(<td class="n">10.4<td class="n">2.10<td class="n">0.169<)"));
  const std::string markdown = format_markdown(results);
  EXPECT_THAT(markdown, HasSubstr("| a | baseline | 500 | 10.4 | 2.10 | 0.169 | 0.005 | draw"));
  EXPECT_THAT(markdown, HasSubstr("wide (baseline): Valgrind cannot run avx512"));
  EXPECT_THAT(format_csv(results),
              HasSubstr(",20800000,4200000,338000,10000,10.4,2.1,0.169,0.005,3.5,,,,,"));
  EXPECT_THAT(format_html(results_of({steady_row("a", 1)})), Not(HasSubstr("Counted cost")));
}

TEST(CountViews, KeepNamesAsTextAndSurviveAnEmptyWorkload) {
  Results results = counted_results();
  results.rows[0].functions[0].name = "x\"" + markup_name;
  results.rows[1].uncounted = results.contexts[0].unmeasured = markup_name;
  results.rows[0].pixels = results.rows[1].pixels = 0;
  for (const std::string& text : {format_html(results), format_markdown(results)}) {
    EXPECT_THAT(text, HasSubstr("Counted cost"));
    EXPECT_THAT(text, Not(HasSubstr(markup_name)));
  }
  EXPECT_THAT(format_csv(results),
              HasSubstr(",20800000,4200000,338000,10000,,,,,,,,,,,,,false,,\n"));
}

TEST(CountViews, TrackersGetTheTotals) {
  const Results results = counted_results();
  const std::string name = benchmark_name(results.rows[0]);
  const auto gbench = nlohmann::json::parse(format_gbench(results))["benchmarks"];
  EXPECT_EQ(gbench.front()["l1_misses"], 10'000);
  EXPECT_FALSE(gbench.back().contains("instructions"));
  const auto bencher = nlohmann::json::parse(format_bencher(results))[name];
  EXPECT_EQ(bencher["instructions"]["value"], 20'800'000);
  EXPECT_EQ(bencher["measured-cycles"]["value"], 7'000'000);
  const auto action = nlohmann::json::parse(format_github_action_counts(results));
  ASSERT_EQ(action.size(), 2);
  EXPECT_EQ(action[1]["name"], name + "/cost");
  EXPECT_EQ(action[1]["value"], 24'280'000);
  EXPECT_THROW(format_github_action_counts(results_of({steady_row("a", 1)})), FileError);
}

TEST(CountHistory, MarksEveryChangeOfOneCompilersCountsOnAnyCpu) {
  History history = history_of({1, 1, 1, 1, 1, 1});
  const std::vector<std::uint64_t> instructions{1'000'000, 1'005'000, 0,
                                                1'025'100, 3'000'000, 9'000'000};
  for (std::size_t i = 0; i < instructions.size(); ++i) {
    Results& results = history.runs[i].results;
    results.contexts[0].cpu = std::to_string(i);
    results.contexts[0].compiler = i == 4 ? "Clang" : "GNU";
    if (instructions[i] > 0) results.rows[0].counts = {instructions[i]};
  }
  history.runs[5].results.rows[0].workload_hash = "another";

  const Trends trends = find_trends(history);
  const std::vector<CountTrend>& counts = trends.benchmarks.at(0).counts;
  ASSERT_EQ(counts.size(), 2);
  std::vector<bool> steps;
  for (const CountPoint& point : counts[0].points) steps.push_back(point.step.has_value());
  EXPECT_THAT(steps, ElementsAre(false, false, true, false));
  const std::string page = format_history_html(history);
  EXPECT_THAT(page, HasSubstr("1 step in counted cost"));
  EXPECT_THAT(page, HasSubstr("cost +2.00%</span> at c1..c3"));
  EXPECT_THAT(page, HasSubstr("[[0,0.5,0.5,0.5],[1,0.5025,0.5025,0.5025],[3,"));
}

}  // namespace
}  // namespace rasterbench::reports
