#include "reports/comparison/accept_file.hpp"

#include "reports/comparison/conclusion.hpp"
#include "reports/comparison/stored_results.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Of one kernel, `line/mine`.
Results counted_picture(std::uint64_t instructions, const std::string& hash) {
  Row row = counted_row("mine", {instructions});
  row.check.picture_hash = hash;
  return {.contexts = {{.simulator = test_simulator}}, .rows = {row}};
}

class AcceptFileTest : public testing::Test {
 protected:
  /// The base has a million instructions, and the picture aaaaaaaa.
  std::string_view verdict(std::uint64_t instructions, const std::string& hash) {
    comparison =
        compare_results(counted_picture(1'000'000, "aaaaaaaa"), counted_picture(instructions, hash),
                        {.accepted = parse_accept_file(text, "accept.txt")}, Basis::counts);
    return to_string(comparison.changes.at(0).verdict());
  }

  std::string text;
  Comparison comparison;
};

TEST_F(AcceptFileTest, ExcusesThatVeryPicture) {
  EXPECT_EQ(verdict(1'000'000, "bbbbbbbb"), "pixels-changed");
  text = accept_file_text(comparison);
  EXPECT_THAT(text, testing::StartsWith("pixels-changed aaaaaaaa bbbbbbbb line/mine"));
  EXPECT_EQ(verdict(1'000'000, "bbbbbbbb"), "accepted");
  EXPECT_THAT(comparison.warnings, IsEmpty());
  EXPECT_EQ(verdict(2'000'000, "bbbbbbbb"), "slower");
  EXPECT_EQ(verdict(1'000'000, "cccccccc"), "pixels-changed");
  EXPECT_THAT(comparison.warnings, ElementsAre(HasSubstr("accept.txt:1 no longer matches")));
}

TEST_F(AcceptFileTest, ExcusesASlowdownUpToItsFigureAndTheThreshold) {
  EXPECT_EQ(verdict(2'000'000, "aaaaaaaa"), "slower");
  text = accept_file_text(comparison);
  EXPECT_THAT(text, testing::StartsWith("slower +100.0% line/mine"));
  EXPECT_EQ(verdict(2'019'000, "aaaaaaaa"), "accepted");
  EXPECT_EQ(verdict(2'021'000, "aaaaaaaa"), "slower");
  EXPECT_EQ(verdict(2'000'000, "bbbbbbbb"), "pixels-changed");
  EXPECT_EQ(verdict(1'000'000, "aaaaaaaa"), "same");
  EXPECT_THAT(comparison.warnings, ElementsAre(HasSubstr("no longer matches")));
}

TEST_F(AcceptFileTest, SpendsASlowdownOnlyIfTheBaseHasItsWholeLine) {
  std::vector<AcceptLine> lines = parse_accept_file("slower +20% line/mine\n", "accept.txt");
  spend_merged_lines(lines, "slower +20% line/mine-too\n# slower +20% line/mine\n");
  EXPECT_FALSE(lines.at(0).is_spent);
  spend_merged_lines(lines, "a bad line\r\n  slower +20% line/mine\r\n");
  EXPECT_TRUE(lines.at(0).is_spent);
}

TEST_F(AcceptFileTest, TakesTheLastThresholdThatNamesABenchmark) {
  text = "threshold 50% line/*\nthreshold 10% */mine  # It is noisy.\nthreshold 90% disc/*\n";
  EXPECT_EQ(verdict(1'090'000, "aaaaaaaa"), "same");
  EXPECT_THAT(comparison.warnings, ElementsAre(HasSubstr("accept.txt:3 matches no benchmark")));
  EXPECT_EQ(verdict(1'110'000, "aaaaaaaa"), "slower");
}

TEST_F(AcceptFileTest, WritesBackTheLinesInUseWithTheirComments) {
  text =
      "\xEF\xBB\xBF# The ends are round now.\r\npixels-changed aaaaaaaa bbbbbbbb line/mine\r\n"
      "# Long ago.\r\npixels-changed 99999999 aaaaaaaa line/mine\r\n";
  EXPECT_EQ(verdict(1'200'000, "bbbbbbbb"), "slower");
  EXPECT_THAT(accept_file_text(comparison),
              testing::StartsWith("# The ends are round now.\n"
                                  "pixels-changed aaaaaaaa bbbbbbbb line/mine\n"
                                  "slower +20.0% line/mine"));
}

TEST(AcceptFile, MatchesANameThatLooksLikeAGlobOrAComment) {
  Row row = timed_row("mine", {});
  row.workload = "map[1] #2.csv";
  EXPECT_TRUE(parse_accept_file(slower_line(row, 0.5, ""), "").at(0).names(row));
}

TEST(AcceptFile, NamesABadLineByItsNumber) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"faster +5% line/*", "'faster' is not pixels-changed, slower or threshold"},
      {"pixels-changed aaaaaaaa line/*", "'line/*' is not a hash"},
      {"pixels-changed aaaaaaaa", "the line ends where it needs a hash"},
      {"slower 1,5% line/*", "'1,5%' is not a percentage"},
      {"slower nan% line/*", "'nan%' is not a percentage"},
      {"threshold -1% line/*", "'-1%' is not a percentage"},
      {"threshold 5%  # Of what?", "the line ends where it needs a benchmark"},
      {std::string("s\0l\0", 4), "this is not UTF-8"}};
  for (const auto& [line, message] : cases) {
    const std::string text = "# Fine.\n\n" + line + "\n";
    EXPECT_THAT(error_of([&text] { parse_accept_file(text, "accept.txt"); }),
                testing::StartsWith("accept.txt:3: " + message));
  }
}

}  // namespace
}  // namespace rasterbench::reports
