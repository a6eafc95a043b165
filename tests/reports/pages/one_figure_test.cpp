#include <nlohmann/json.hpp>
#include <tuple>

#include "reports/charts/results_figure.hpp"
#include "reports/exports/exports.hpp"
#include "reports/page/report.hpp"
#include "reports/views/summary.hpp"
#include "reports/views/terminal.hpp"
#include "tests/reports/pages/fixtures.hpp"

// What every view of the same results must agree on.
namespace rasterbench::reports {
namespace {

std::string figure_of(const Results& results) {
  return format_svg(results, [](const Row& /*row*/) { return true; });
}

std::vector<std::string> views_of(const Results& results) {
  const std::vector<Standings> races = group_into_races(results.rows);
  return {format_race(races.at(0)), format_summary(races, results.contexts), format_html(results),
          format_markdown(results), figure_of(results)};
}

/// `paired` wins three rounds of five. But `lucky` has the best time, and the better median.
Results disputed_race() {
  std::vector rows{timed_row("lucky", {0.001, 0.003, 0.003, 0.009, 0.009}),
                   timed_row("paired", {0.004, 0.002, 0.004, 0.006, 0.006})};
  rows[0].textbook = true;
  return results_of(rows);
}

TEST(OneFigure, OrdersTwoKernelsAlikeInEveryView) {
  const Results results = disputed_race();
  // Their times lie 1.5-fold apart, and multiply to 3 ms by 4 ms: 2.83 ms and 4.24 ms.
  for (const std::string& view : views_of(results)) {
    EXPECT_THAT(view, testing::ContainsRegex("paired.*707"));
    // The summary has only the winner.
    if (!view.starts_with("\nSummary")) {
      EXPECT_THAT(view, testing::ContainsRegex("paired.*707.*lucky.*471"));
    }
  }
  EXPECT_THAT(format_csv(results),
              testing::ContainsRegex("paired.*,1.5,.*,1.41421356,.*lucky.*,2.12132034,"));
  const auto action = nlohmann::json::parse(format_github_action(results));
  EXPECT_NEAR(action[0]["value"].get<double>() / action[1]["value"].get<double>(), 1.5, 1e-9);
  std::vector<double> latencies;
  for (const auto& benchmark : nlohmann::json::parse(format_bencher(results)))
    latencies.push_back(benchmark["latency"]["value"]);
  EXPECT_NEAR(latencies.at(0) / latencies.at(1), 1.5, 1e-9);
}

TEST(OneFigure, MarksASmallBatchInEveryView) {
  Results results = disputed_race();
  for (Row& row : results.rows) row.primitives = 30'500;
  for (const std::string& view : views_of(results)) EXPECT_THAT(view, Not(HasSubstr("†")));
  EXPECT_THAT(format_csv(results), testing::EndsWith(",false,,\n"));
  for (Row& row : results.rows) std::tie(row.primitives, row.pixels) = std::pair(122U, 7'900U);
  for (const std::string& view : views_of(results)) EXPECT_THAT(view, HasSubstr("†"));
  EXPECT_THAT(format_csv(results), testing::EndsWith(",true,,\n"));
}

TEST(OneFigure, NamesAKernelWhoseTimesHavePageFaults) {
  Results results = disputed_race();
  results.rows[0].page_faults = 1;
  EXPECT_THAT(format_markdown(results), Not(HasSubstr("page faults")));
  results.rows[1].page_faults = 3;
  EXPECT_THAT(format_markdown(results), HasSubstr("a pass of line/paired touched new memory"));
}

TEST(Figure, HasABandedCurveForEachKernelAndVariant) {
  Results results = results_of({});
  for (const double length : {4.0, 16.0, 64.0}) {
    for (const char* cache : {"warm", "cold"}) {
      for (Row row : {steady_row("bresenham", 0.004), steady_row(markup_name, 0.1 / length)}) {
        row.params = {{"length", length}, {"cache", cache}};
        results.rows.push_back(row);
      }
    }
  }
  const std::string svg = figure_of(results);
  for (const char* text : {">Mean length (pixels)<", ">Speed (million pixels a second)<",
                           ">bresenham, warm<", ">bresenham, cold<", "&lt;b&gt;x, cold<"})
    EXPECT_THAT(svg, HasSubstr(text));
  EXPECT_THAT(svg, Not(testing::ContainsRegex("<script|<b>|nan")));
  std::size_t bands = 0;
  for (std::size_t at = 0; (at = svg.find("fill-opacity", at + 1)) != std::string::npos;) ++bands;
  EXPECT_EQ(bands, 4);
}

TEST(Figure, IsRefusedWhenNothingWasTimed) {
  EXPECT_THAT(error_of([] { figure_of(results_of({failed_row("bad")})); }),
              HasSubstr("no selected row has a time"));
}

}  // namespace
}  // namespace rasterbench::reports
