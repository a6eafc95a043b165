#include "harness/execution/schedule.hpp"

#include <cmath>
#include <random>

#include "reports/results/race.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

std::vector<CaseRow> two_untimed_cases() {
  std::vector<CaseRow> race = {{.row = reports::timed_row("simd", {})},
                               {.row = reports::timed_row("bresenham", {})}};
  race[1].row.textbook = true;
  return race;
}

TEST(Schedule, LetsASlowPeerSitOutButNotTheFastest) {
  const auto peer = [](double seconds, bool ranked = true) {
    Row row = reports::timed_row("peer", {seconds});
    row.role = reports::Role::peer;
    row.ranked = ranked;
    return CaseRow{.row = row};
  };
  const std::vector<CaseRow> rows = {{.row = reports::timed_row("slow", {9})},
                                     peer(0.035),
                                     peer(0.012, false),
                                     peer(0.025),
                                     peer(0.026)};
  const auto periods = [&rows](const Schedule& schedule) {
    std::vector<int> found;
    found.reserve(rows.size());
    for (const CaseRow& entry : rows)
      found.push_back(rounds_between_turns(entry.row, rows, schedule));
    return found;
  };
  EXPECT_THAT(periods({.peer_seconds = 0.01}), ElementsAre(1, 4, 2, 1, 1));
  EXPECT_THAT(periods({.peer_seconds = std::nullopt}), ElementsAre(1, 1, 1, 1, 1));
}

TEST(StoppingRule, WaitsForTenSecondsAndThenTwoLooks) {
  const auto rounds_taken = [](double seconds_a_round) {
    std::vector<CaseRow> race = two_untimed_cases();
    StoppingRule rule(0.03);
    int rounds = 0;
    while (!rule.is_met() && rounds < 1000) {
      for (CaseRow& entry : race) entry.row.seconds.push_back(1);
      ++rounds;
      rule.observe(race, rounds, rounds * seconds_a_round);
    }
    return rounds;
  };
  EXPECT_EQ(rounds_taken(1), 24);
  EXPECT_EQ(rounds_taken(0.125), 120);
}

// The true ratio is 2. In spells that fill two thirds of the time, the machine slows the kernels
// unequally. Every time also has an error of 2%.
TEST(StoppingRule, LeavesTheIntervalsTheirCoverage) {
  std::mt19937_64 engine(7);
  std::normal_distribution<double> noise(0, 0.02);
  std::uniform_real_distribution<double> chance(0, 1);
  int holding = 0;
  constexpr int runs = 200;
  for (int run = 0; run < runs; ++run) {
    std::vector<CaseRow> race = two_untimed_cases();
    StoppingRule rule(0.03);
    bool is_busy = true;
    for (int round = 1; !rule.is_met(); ++round) {
      ASSERT_LT(round, most_rounds);
      if (chance(engine) < (is_busy ? 0.1 : 0.2)) is_busy = !is_busy;
      race[0].row.seconds.push_back((is_busy ? 1.6 : 1) * std::exp(noise(engine)));
      race[1].row.seconds.push_back((is_busy ? 2.6 : 2) * std::exp(noise(engine)));
      rule.observe(race, round, round);
    }
    const reports::Estimate ratio =
        reports::group_into_races(rows_of(race)).at(0).entries.at(0).figures->speedup.value();
    EXPECT_LE(reports::spread(ratio), 0.03);
    holding += ratio.low <= 2 && 2 <= ratio.high ? 1 : 0;
  }
  EXPECT_GE(holding, 0.95 * runs);
}

}  // namespace
}  // namespace rasterbench::harness
