#include "reports/results/race.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "reports/results/results_file.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

TEST(Races, SplitOnWhatWasDrawnAndWhereButNotOnHow) {
  std::vector<Row> rows(11, timed_row("simd", {1}));
  rows[1].family = "circle";
  rows[2].workload = "lines-8";
  rows[3].canvas.width = 5;
  rows[4].canvas.height = 5;
  rows[5].seed = 2;
  rows[6].params = {{"length", 3.0}};
  rows[7].pixel_format = "gray8";
  rows[8].context = 1;
  rows[9].isa = "avx2";
  rows[10].threads = 2;
  const std::vector<Standings> races = group_into_races(rows);
  ASSERT_EQ(races.size(), 9U);
  EXPECT_EQ(races[0].entries.size(), 3U);
  for (std::size_t i = 0; i < races.size(); ++i) EXPECT_EQ(races[i].shared(), rows[i]);
}

TEST(Races, ListRankedThenUnrankedThenUntimed) {
  std::vector rows{timed_row("broken", {}), timed_row("limit", {0.1}), timed_row("slow", {3, 5, 5}),
                   timed_row("fast", {2, 2, 90})};
  rows[1].ranked = false;
  const Standings race = group_into_races(rows).at(0);
  std::vector<std::string> order;
  order.reserve(race.entries.size());
  for (const Entry& entry : race.entries) order.push_back(entry.row.kernel);
  EXPECT_THAT(order, testing::ElementsAre("fast", "slow", "limit", "broken"));
  EXPECT_EQ(race.winner(), &race.entries.front());
}

TEST(Races, DeriveOneTimeFromWhichEveryFigureFollows) {
  std::vector rows{timed_row("bresenham", {0.012, 0.004, 0.008}),
                   timed_row("simd", {0.004, 0.001, 0.0005})};
  rows[0].textbook = true;
  const Standings race = group_into_races(rows).at(0);
  const Figures figures = race.entries.at(0).figures.value();
  EXPECT_NEAR(figures.speedup.value().value, 4, 1e-12);  // Of 3, 4 and 16.
  // The medians, 8 ms and 1 ms, have the same product as two times that lie four-fold apart.
  EXPECT_NEAR(figures.seconds.value, 0.001 * std::sqrt(2), 1e-12);
  EXPECT_NEAR(race.entries.at(1).figures.value().seconds.value, 0.004 * std::sqrt(2), 1e-12);

  const Estimate speed = megapixels_per_second(rows[1], Estimate{0.002, 0.001, 0.004});
  EXPECT_THAT((std::array{speed.value, speed.low, speed.high}),
              testing::Pointwise(testing::DoubleEq(), {1000, 500, 2000}));
  EXPECT_DOUBLE_EQ(nanoseconds_per_pixel(rows[1], {0.002, 0.001, 0.004}).value().high, 2);
  EXPECT_DOUBLE_EQ(nanoseconds_per_primitive(rows[1], 0.002).value(), 2000);
}

// In two rounds of three, a is twice as fast as b, b as c, and c as a.
TEST(Races, HaveNoCircleOfWinners) {
  const std::vector rows{timed_row("a", {1, 2, 4}), timed_row("b", {2, 4, 1}),
                         timed_row("c", {4, 1, 2})};
  const Standings race = group_into_races(rows).at(0);
  for (const Entry& entry : race.entries) EXPECT_NEAR(entry.figures.value().seconds.value, 2, 1e-9);
}

TEST(Races, PairTimesByTheirRounds) {
  std::vector rows{timed_row("other", {1, 2, 3, 4}), timed_row("peer", {10, 30, 50})};
  rows[1].rounds = {0, 2, 4};
  const auto speedup = [&rows] {
    const Standings race = group_into_races(rows).at(0);
    return paired_speedup(race.entries.at(0), race.entries.at(1));
  };
  EXPECT_NEAR(speedup().value, 10, 1e-9);
  EXPECT_NEAR(speedup().high, 10.1, 1e-9);
  rows[0].rounds = {1, 3, 5, 7};
  EXPECT_EQ(speedup().confidence, 0);
}

/// Of a kernel against one that takes 2 s when the machine is quiet, and 3 s when it is not.
Estimate speedup_of(const std::vector<double>& seconds, std::size_t busy_rounds, int threads = 1) {
  std::vector rows{timed_row("bresenham", std::vector(seconds.size(), 2.0)),
                   timed_row("simd", seconds)};
  std::fill_n(rows[0].seconds.begin(), busy_rounds, 3);
  rows[0].textbook = true;
  rows[1].threads = threads;
  const Standings race = group_into_races(rows).at(0);
  return race.entries.at(0).figures.value().speedup.value();
}

TEST(Races, LetTheQuietRoundsSpeakForTheKernels) {
  std::vector<double> seconds(30, 2);
  seconds.resize(40, 1);
  const Estimate speedup = speedup_of(seconds, 30);
  EXPECT_NEAR(speedup.value, 2, 1e-9);
  EXPECT_NEAR(speedup.low, 2 / 1.01, 1e-9);
  EXPECT_NEAR(speedup.high, 2 * 1.01, 1e-9);
}

TEST(Races, DoubtQuietRoundsThatAreOnlyTheLuckiestOfASlowSpell) {
  std::vector<double> seconds(10, 1);
  seconds.resize(100, 1.1);
  EXPECT_NEAR(speedup_of(seconds, 0).high, 2 * std::exp(0.08) * 1.01, 1e-9);
}

TEST(Races, DoubtTheQuietRoundsOfAThreadedCaseAsFarAsItsOtherRoundsScatter) {
  std::vector<double> seconds(20, 1.5);
  seconds.resize(40, 1);
  EXPECT_LT(spread(speedup_of(seconds, 0, 1)), 0.011);
  EXPECT_GT(spread(speedup_of(seconds, 0, 2)), 0.2);
}

TEST(Races, WidenAnIntervalWhoseRoundsComeInSpells) {
  const auto reach = [](std::size_t spell) {
    std::vector<double> seconds(160);
    for (std::size_t round = 0; round < seconds.size(); ++round)
      seconds[round] = std::array{1.0, 1.03, 1.0, 0.97}.at(round / spell % 4);
    return spread(speedup_of(seconds, 0));
  };
  EXPECT_GT(reach(40), reach(1) + 0.015);
}

/// The share of intervals that hold the median of their row's runs, in a recording cut into runs.
double coverage_in(const std::string& recording, std::ptrdiff_t rounds) {
  const std::vector<Row> recorded = read_results(RASTERBENCH_TEST_DATA "/" + recording).rows;
  std::map<std::string, std::vector<Estimate>> runs;
  for (std::ptrdiff_t end = rounds; end <= std::ssize(recorded.front().seconds); end += rounds) {
    std::vector<Row> rows = recorded;
    for (Row& row : rows)
      row.seconds = {row.seconds.begin() + end - rounds, row.seconds.begin() + end};
    for (const Standings& race : group_into_races(rows)) {
      for (const Entry& entry : race.entries) {
        if (!entry.row.textbook) runs[describe(entry.row)].push_back(*entry.figures->speedup);
      }
    }
  }
  double holding = 0;
  double all = 0;
  for (const auto& [name, estimates] : runs) {
    std::vector<double> values;
    for (const Estimate& estimate : estimates) values.push_back(estimate.value);
    const double centre = median(values);
    for (const Estimate& estimate : estimates) {
      holding += estimate.low <= centre && centre <= estimate.high ? 1 : 0;
      all += 1;
    }
  }
  return holding / all;
}

TEST(Races, IntervalsHoldOnAVeryNoisyHost) { EXPECT_GE(coverage_in("noisy-host.json", 15), 0.88); }

// This was recorded after the interval's constants were chosen. Do not choose them on it.
TEST(Races, IntervalsHoldInARecordingThatTheyWereNotTunedOn) {
  EXPECT_GE(coverage_in("held-out.json", 180), 0.88);
}

TEST(Races, AFailedRowNeitherWinsNorSetsTheRatio) {
  std::vector rows{timed_row("bresenham", {1}), timed_row("reference", {9})};
  rows[0].textbook = true;
  rows[0].check.status = Status::failed;
  rows[1].ranked = false;
  const Standings race = group_into_races(rows).at(0);
  EXPECT_EQ(race.winner(), nullptr);
  EXPECT_FALSE(race.entries[0].figures.value().speedup.has_value());
}

TEST(Races, ADescriptionSpellsOutARowsIdentity) {
  Row row = timed_row("simd", {});
  row.params = {{"slope", 0.5}, {"length", 8.0}};
  EXPECT_EQ(describe(row),
            "line/simd (baseline, 1 thread) on lines-64, rgba32, 1920x1080, seed 1, length=8, "
            "slope=0.5");
}

}  // namespace
}  // namespace rasterbench::reports
