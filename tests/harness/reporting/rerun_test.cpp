#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class RerunTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    write("it's $(mine).scene", "canvas 40 30\nline 1 1 30 20\n");
    ASSERT_EQ(program("run --input it*.scene --kernel 'line/dda-[ft]*' --pixel-format gray8 "
                      "--sweep padding=0,3 --repetitions 2 --out first")
                  .status,
              0);
  }

  std::vector<std::string> rows_in(const std::string& name) {
    std::vector<std::string> rows;
    for (const Row& row : reports::read_results(folder / name).rows)
      rows.push_back(describe(row, row.workload_hash) + std::to_string(row.seconds.size()));
    return rows;
  }
};

TEST_F(RerunTest, MeasuresTheSameRowsAndCanBeRepeatedInTurn) {
  const Outcome outcome = program("rerun first --out second");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.errors, HasSubstr("The machine and the build are as recorded."));
  ASSERT_EQ(program("rerun second/results.json --out third").status, 0);
  EXPECT_THAT(rows_in("first"), testing::SizeIs(4));
  EXPECT_EQ(rows_in("third"), rows_in("first"));
}

TEST_F(RerunTest, SaysWhatDiffersInTheMachineAndTheBuild) {
  shell(R"sh(sed -i -E 's/"(cpu|compiler)":"[^"]*"/"\1":"old \1"/g' first/results.json)sh");
  const Outcome outcome = program("rerun first --out second");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.errors, HasSubstr("was old cpu, is "));
  EXPECT_THAT(outcome.errors, HasSubstr("was old compiler, is "));
}

TEST_F(RerunTest, FollowsAnInputThatMovedAndRefusesOneThatChanged) {
  shell("mv it*.scene moved.scene");
  EXPECT_THAT(program("rerun first --out second").errors, HasSubstr("with --input FILE"));
  ASSERT_EQ(program("rerun first --input moved.scene --out second").status, 0);
  EXPECT_EQ(rows_in("second"), rows_in("first"));

  write("moved.scene", "canvas 40 30\nline 1 1 30 21\n");
  const Outcome outcome = program("rerun second --out third");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("moved.scene has changed"));
  EXPECT_FALSE(std::filesystem::exists(folder / "third/results.json"));
}

TEST_F(RerunTest, NeverWritesOverWhatItRepeats) {
  const std::string before = contents_of(folder / "first/results.json");
  EXPECT_EQ(program("rerun first --out first/.").status, 2);
  EXPECT_EQ(contents_of(folder / "first/results.json"), before);
}

}  // namespace
}  // namespace rasterbench::harness
