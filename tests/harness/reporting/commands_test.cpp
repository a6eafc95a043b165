#include "harness/execution/verification/close_up.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class ReportingTest : public ProgramTest {
 protected:
  /// Leaves results in "out", and no scene. The line's middle pixel is a tie, which dda rounds
  /// away.
  void run_a_scene() {
    write("=1+1.scene", "canvas 400 300\nline 10 11 12 10\nline 22 20 20 21\n");
    ASSERT_EQ(program("run --input ./=1+1.scene --kernel line/dda --kernel line/bresenham "
                      "--pixel-format gray8 --repetitions 1 --out out")
                  .status,
              0);
    std::filesystem::remove(folder / "=1+1.scene");
  }
};

TEST_F(ReportingTest, StoredResultsGiveTheRunsPageWithItsPictures) {
  run_a_scene();
  const std::string page = contents_of(folder / "out/report.html");
  EXPECT_THAT(page, HasSubstr("=1+1.scene, the whole canvas"));
  EXPECT_THAT(page, HasSubstr("Where they differ"));
  EXPECT_TRUE(shell("mv out/results.json . && \"$rasterbench\" report results.json").output ==
              page);
}

TEST_F(ReportingTest, TheFormatComesFromTheOptionOrTheFileName) {
  run_a_scene();
  ASSERT_EQ(program("report out -o table.csv").status, 0);
  EXPECT_THAT(contents_of(folder / "table.csv"), HasSubstr("line,dda,builtin,'=1+1.scene,"));
  EXPECT_THAT(program("report out --format bencher").output, HasSubstr("\"latency\""));

  ASSERT_EQ(program("report out -o figure.svg --kernel line/dda").status, 0);
  EXPECT_THAT(contents_of(folder / "figure.svg"),
              testing::AllOf(HasSubstr(">dda"), testing::Not(HasSubstr("bresenham"))));
  EXPECT_THAT(program("report out -o table.tex").errors, HasSubstr("table.tex will hold HTML"));
  EXPECT_THAT(contents_of(folder / "table.tex"), HasSubstr("<html"));
}

TEST_F(ReportingTest, BadRequestsAreRefusedAndChangeNothing) {
  run_a_scene();
  const std::string results = contents_of(folder / "out/results.json");
  for (const auto& [arguments, message] : {
           std::pair("report out --format markdwn", "markdown"),
           {"report out -o tracker.json", "--format"},
           {"report out --format gbench -o out/results.json", "is what the report is made from"},
           {"report missing", "cannot read 'missing'"},
           {"history add out --file out/results.json", "not a rasterbench history"},
           {"history add out missing", "cannot read 'missing'"},
           {"history check", "cannot read 'rasterbench-history.jsonl'"},
           {"history report --format csv", "html and markdown"},
           {"history report", "cannot read 'rasterbench-history.jsonl'"},
       }) {
    const Outcome outcome = program(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(message));
  }
  EXPECT_EQ(contents_of(folder / "out/results.json"), results);
  EXPECT_THAT(names_in_folder(), ElementsAre("out"));
}

TEST_F(ReportingTest, AHistoryKeepsTheUsersOwnCommits) {
  run_a_scene();
  EXPECT_THAT(program("history add out --commit mine-1").errors, HasSubstr("Added 1 run"));
  EXPECT_THAT(program("history add out --commit mine-1").errors, HasSubstr("Added 0 runs"));
  EXPECT_THAT(program("history report").output, HasSubstr(">mine-1</code>"));
}

TEST_F(ReportingTest, AHistoryTakesACommitsDateFromTheUserOrFromGit) {
  run_a_scene();
  ASSERT_EQ(shell("git init -q . && for day in 1 2; do "
                  "GIT_COMMITTER_DATE=2001-03-0${day}T12:00:00Z git -c user.name=n "
                  "-c user.email=n@example.org -c commit.gpgSign=false commit -q --allow-empty -m "
                  "m && git tag t$day; done")
                .status,
            0);
  for (const char* options : {"--commit unknown-to-git", "--commit t2",
                              "--commit given --date 2001-03-01T13:00+02:00", "--commit t1"}) {
    ASSERT_EQ(program(std::string("history add out ") + options).status, 0);
  }
  EXPECT_THAT(program("history report").output,
              testing::ContainsRegex(
                  ">given</code><td>2001-03-01 11:00 UTC.*>t1</code><td>2001-03-01 12:00 UTC.*"
                  ">t2</code><td>2001-03-02.*>unknown-to-git</code>[^\n]*when it was measured"));
  EXPECT_THAT(program("history add out --commit given --date 2001-03-09").errors,
              HasSubstr("date is now 2001-03-09"));
  EXPECT_THAT(program("history report").output,
              testing::ContainsRegex(">t2</code>.*>given</code><td>2001-03-09"));
  EXPECT_THAT(program("history add out --date 4/3/2026").errors,
              HasSubstr("--date: '4/3/2026' is not a date"));

  // A line that has no date of its own is looked up when the page is made.
  ASSERT_EQ(shell("\"$rasterbench\" history add out --file h --commit $(git rev-parse t1) && "
                  "sed -i 's/\"date\":\"2001[^,]*,//; s/,\"git\":.*/}/' h && ! grep -q 2001-03 h")
                .status,
            0);
  EXPECT_THAT(program("history report --file h").output, HasSubstr("2001-03-01 12:00 UTC"));
}

TEST_F(ReportingTest, AHistoryWarnsOfAFilingThatWouldHideASlowdown) {
  ASSERT_EQ(program("run --plugin " RASTERBENCH_EXAMPLE_PLUGIN " --kernel line/divide --workload "
                    "lines-8 --canvas 48x32 --repetitions 1 --out out")
                .status,
            0);
  EXPECT_THAT(program("history add out").errors, HasSubstr("Add --commit"));
  EXPECT_THAT(program("history add out --commit v1").errors, HasSubstr("git gave no date for v1"));
  EXPECT_THAT(program("history add out --commit v2 --date 2026-03-04").errors,
              testing::Not(HasSubstr("warning")));
}

TEST_F(ReportingTest, AHistoryKeepsWhatGitKnewForWhereThereIsNoRepository) {
  run_a_scene();
  // Five commits of one date. The last is measured first, and fails.
  const Outcome made = shell(R"(
    export GIT_COMMITTER_DATE=2001-03-04T12:00:00Z && git init -q . &&
    for n in 1 2 3 4 5; do git -c user.name=n -c user.email=n@example.org -c commit.gpgSign=false \
      commit -q --allow-empty -m "Change $n" -m "commit 0"; done &&
    sed 's/"status":"near"/"status":"failed"/; /failed/s/"seconds":[^]]*]/"seconds":[]/' \
      out/results.json > failed.json &&
    "$rasterbench" history add failed.json --commit HEAD &&
    "$rasterbench" history add out --commit $(git rev-parse --short HEAD~3) &&
    "$rasterbench" history add out --commit $(git rev-parse HEAD~3) &&
    "$rasterbench" history add out --commit HEAD~4 && rm -rf .git)");
  ASSERT_EQ(made.status, 0) << made.errors;
  EXPECT_THAT(made.errors, HasSubstr("Added 0 runs"));
  const Outcome check = program("history check");
  EXPECT_EQ(check.status, 1);
  EXPECT_THAT(check.output, testing::ContainsRegex("failed: line/dda.*Any of 3 commits.*Change 5.*"
                                                   "Change 4.*Change 3\n.*--input ./=1\\+1.scene"));
  ASSERT_EQ(program("history report -o summary.md").status, 0);
  EXPECT_THAT(contents_of(folder / "summary.md"), testing::StartsWith("# 1 benchmark fails"));
}

TEST(CloseUp, HoldsTheDifferingPixelEvenInACorner) {
  Canvas expected(100, 50, PixelFormat::gray8);
  Canvas drawn(100, 50, PixelFormat::gray8);
  EXPECT_FALSE(take_close_up({}, expected.view(), drawn.view()));
  drawn.view().row(49)[99] = 9;
  const std::optional<CloseUp> close_up = take_close_up({}, expected.view(), drawn.view());
  ASSERT_TRUE(close_up);
  EXPECT_EQ(pixel_at(close_up->drawn.view(), 99 - close_up->window.left, 49 - close_up->window.top),
            9);
}

}  // namespace
}  // namespace rasterbench::harness
