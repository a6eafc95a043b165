#include "reports/results/scores.hpp"

#include "reports/views/score_table.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

Row scored_row(const std::string& workload, const std::string& kernel, double seconds,
               Role role = Role::builtin, int threads = 1) {
  Row row = timed_row(kernel, {seconds});
  row.workload = workload;
  row.role = role;
  row.promise = role == Role::builtin ? "exact" : "";
  row.ranked = role != Role::limit;
  row.threads = threads;
  return row;
}

TEST(Scores, AreGeometricMeansAgainstTheFastestRankedPeer) {
  std::vector rows = {scored_row("a", "other-shape", 0.1, Role::peer),
                      scored_row("a", "auto", 2),
                      scored_row("a", "auto", 1, Role::builtin, 2),
                      scored_row("a", "fast", 4, Role::peer),
                      scored_row("a", "slow", 9, Role::peer),
                      scored_row("a", "limit", 1, Role::limit),
                      scored_row("b", "auto", 1),
                      scored_row("b", "slow", 8, Role::peer),
                      scored_row("b", "limit", 0.125, Role::limit),
                      scored_row("no-peer", "auto", 1)};
  rows.front().ranked = false;
  const std::vector<Standings> races = group_into_races(rows);
  const std::vector<Score> scores = scores_of(races);
  ASSERT_EQ(scores.size(), 2);
  EXPECT_EQ(scores[0].races, 2);
  EXPECT_NEAR(scores[0].over_peers, 4, 1e-12);
  EXPECT_NEAR(scores[0].share_of_limit.value(), 0.25, 1e-12);
  EXPECT_EQ(scores[1].threads, 2);
  EXPECT_NEAR(scores[1].over_peers, 4, 1e-12);
  EXPECT_THAT(format_scores(races), testing::ContainsRegex("line +baseline +1 +2 +4.00x +25%"));
  EXPECT_THAT(format_scores(races), testing::HasSubstr("nowhere"));
  EXPECT_THAT(format_race(races[1]), testing::ContainsRegex("slow .* 1.6% +exact"));
  EXPECT_EQ(format_scores(std::span(races).last(1)), "");
}

TEST(Scores, ListWhereAutoFallsShort) {
  const std::vector rows = {scored_row("peer", "auto", 1.01),
                            scored_row("peer", "library", 1, Role::peer),
                            scored_row("close", "auto", 1.09),
                            scored_row("close", "simd", 1),
                            scored_row("tiny", "auto", 60e-9),
                            scored_row("tiny", "simd", 20e-9),
                            scored_row("more-threads", "auto", 2),
                            scored_row("more-threads", "tiles", 1, Role::builtin, 2),
                            scored_row("fewer-threads", "auto", 1.2, Role::builtin, 2),
                            scored_row("fewer-threads", "simd", 1)};
  const std::vector<Shortfall> shortfalls = shortfalls_of(group_into_races(rows));
  ASSERT_EQ(shortfalls.size(), 2);
  EXPECT_EQ(shortfalls[0].faster.kernel, "library");
  EXPECT_EQ(shortfalls[1].automatic.workload, "fewer-threads");
  EXPECT_NEAR(shortfalls[1].slowdown, 1.2, 1e-12);
}

TEST(Scores, MarkAShortfallThatTheNoiseCouldExplain) {
  std::vector rows = {scored_row("noisy", "auto", 0), scored_row("noisy", "library", 1, Role::peer),
                      scored_row("steady", "auto", 0),
                      scored_row("steady", "library", 1, Role::peer)};
  rows[1].seconds = rows[3].seconds = {1, 1, 1};
  rows[0].seconds = {0.9, 1.3, 1.4};
  rows[2].seconds = {1.2, 1.3, 1.4};
  const std::vector<Standings> races = group_into_races(rows);
  EXPECT_THAT(
      format_scores(std::span(races).first(1)),
      testing::EndsWith("1.30x the time of library (1 thread), which noise could explain\n"));
  EXPECT_THAT(format_scores(std::span(races).last(1)),
              testing::EndsWith("1.30x the time of library (1 thread)\n"));
}

}  // namespace
}  // namespace rasterbench::reports
