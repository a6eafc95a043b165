#include "reports/results/race.hpp"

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

TEST(Races, DeriveAPairedSpeedupAQuietTimeAndAMedian) {
  std::vector rows{timed_row("bresenham", {0.012, 0.004, 0.010}),
                   timed_row("simd", {0.004, 0.001, 0.002})};
  rows[0].textbook = true;
  const Figures figures = group_into_races(rows).at(0).entries.at(0).figures.value();
  EXPECT_NEAR(figures.speedup.value().value, 4, 1e-12);  // Of 3, 4 and 5.
  EXPECT_DOUBLE_EQ(figures.quiet_seconds, 0.001);
  const Estimate speed = megapixels_per_second(rows[1], figures.median_seconds);
  EXPECT_DOUBLE_EQ(speed.value, 1000);
  EXPECT_DOUBLE_EQ(speed.low, 500);
  EXPECT_DOUBLE_EQ(speed.high, 2000);
  EXPECT_DOUBLE_EQ(nanoseconds_per_primitive(rows[1], 0.002).value(), 2000);
}

TEST(Races, PairTimesByTheirRounds) {
  Row peer = timed_row("peer", {10, 30, 50});
  peer.rounds = {0, 2, 4};
  Row other = timed_row("other", {1, 2, 3, 4});
  EXPECT_NEAR(paired_speedup(other, peer).value, 10, 1e-12);
  EXPECT_NEAR(paired_speedup(peer, other).high, 0.101, 1e-12);
  other.rounds = {1, 3, 5, 7};
  EXPECT_EQ(paired_speedup(other, peer).confidence, 0);
}

// The interval's margin was chosen on this recording, so this guards it and does not prove it.
TEST(Races, RatiosRepeatInARecordingOfANoisyHost) {
  const std::vector<Row> recorded = read_results(RASTERBENCH_TEST_DATA "/noisy-host.json").rows;
  std::map<std::string, std::vector<Estimate>> runs;
  for (std::ptrdiff_t start = 0; start + 15 <= std::ssize(recorded.front().seconds); start += 15) {
    std::vector<Row> rows = recorded;
    for (Row& row : rows)
      row.seconds = {row.seconds.begin() + start, row.seconds.begin() + start + 15};
    for (const Standings& race : group_into_races(rows)) {
      for (const Entry& entry : race.entries) {
        if (!entry.row.textbook) runs[describe(entry.row)].push_back(*entry.figures->speedup);
      }
    }
  }
  int holding = 0;
  for (const auto& [name, estimates] : runs) {
    std::vector<double> values;
    for (const Estimate& estimate : estimates) values.push_back(estimate.value);
    const double centre = median(values);
    for (const Estimate& estimate : estimates)
      holding += estimate.low <= centre && centre <= estimate.high ? 1 : 0;
  }
  // 90% of 30 rows in 19 runs, by scripts/replay-rounds. Rounding may decide one on the edge.
  EXPECT_NEAR(holding, 513, 2);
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
