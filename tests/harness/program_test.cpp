#include "tests/harness/program.hpp"

#include <csignal>
#include <nlohmann/json.hpp>

#include "reports/results/results_file.hpp"

namespace rasterbench::harness {
namespace {

using namespace std::string_literals;

TEST_F(ProgramTest, RunPrintsTablesAndStoresRowsWithTheirContext) {
  const Outcome outcome = program(
      "run --workload lines-64 --kernel line/bresenham --kernel 'line/si*' --canvas 200x100 "
      "--seed 5 --repetitions 3 --out a/b");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("lines-64, gray8, 200x100, seed 5"));
  EXPECT_THAT(outcome.output,
              testing::ContainsRegex("\nSummary.*\n  line† +gray8 +(simd|bresenham) "));
  EXPECT_EQ((outcome.output + outcome.errors).find_first_of("\x1b\r"), std::string::npos);

  const reports::Results results = reports::read_results(folder / "a/b/results.json");
  EXPECT_FALSE(results.partial);
  EXPECT_THAT(results.contexts.at(0).command, HasSubstr(" --kernel 'line/si*' --canvas"));
  EXPECT_NE(results.contexts.at(0).cpu, "");
  ASSERT_EQ(results.rows.size(), 4);
  for (const Row& row : results.rows) {
    EXPECT_EQ(row.check.status, Status::exact);
    EXPECT_EQ(row.seconds.size(), 3);
    EXPECT_EQ(row.textbook, row.kernel == "bresenham");
  }
}

TEST_F(ProgramTest, RunTimesAMixedSceneFamilyByFamilyInANewFolderEachTime) {
  write("mix.scene", "canvas 20 20\nline -5 0 4 0\nrect 1 1 3 2\npoint 9 9\n");
  const std::string arguments = "run --input mix.scene --kernel '*/simd' --pixel-format gray8";
  ASSERT_EQ(program(arguments).status, 0);
  ASSERT_EQ(program(arguments).status, 0);
  int runs = 0;
  for (const auto& entry : std::filesystem::directory_iterator(folder / "rasterbench-results")) {
    std::vector<std::string> rows;
    for (const Row& row : reports::read_results(entry.path()).rows) {
      rows.push_back((testing::Message() << row.workload << ' ' << row.family << ' '
                                         << row.primitives << ' ' << row.pixels)
                         .GetString());
    }
    EXPECT_THAT(rows, ElementsAre("mix.scene line 2 6", "mix.scene polygon 1 6"));
    ++runs;
  }
  EXPECT_EQ(runs, 2);
}

TEST_F(ProgramTest, RunKeepsFinishedRowsWhenSignalled) {
  for (const int signal : {SIGINT, SIGTERM}) {
    const Outcome outcome = shell(
        "rm -rf out; \"$rasterbench\" run --kernel '*/simd' --canvas 64x64 --repetitions 30 "
        "--out out & while [ ! -e out/results.json ] && kill -0 $!; do sleep 0.01; done; kill -" +
        std::to_string(signal) + " $!; wait $!");
    EXPECT_EQ(outcome.status, 128 + signal);
    EXPECT_THAT(outcome.errors, HasSubstr("marked partial"));
    const reports::Results results = reports::read_results(folder / "out");
    EXPECT_TRUE(results.partial);
    EXPECT_THAT(results.rows.at(0).seconds, testing::Not(testing::IsEmpty()));
    EXPECT_TRUE(std::filesystem::exists(folder / "out/report.html"));
  }
}

TEST_F(ProgramTest, VerifyPassesTheFullSuiteOnAnOddCanvasAndWritesNothing) {
  const Outcome outcome = program("verify --suite full --canvas 203x117 --threads 3");
  EXPECT_EQ(outcome.status, 0) << outcome.output;
  EXPECT_THAT(outcome.output, testing::ContainsRegex("Passed: [0-9]+ exact, [0-9]+ near"));
  EXPECT_THAT(names_in_folder(), testing::IsEmpty());
}

TEST_F(ProgramTest, ListsAsJson) {
  const auto list = nlohmann::json::parse(program("list --json").output);
  std::vector<std::string> kernels;
  for (const nlohmann::json& kernel : list.at("kernels")) {
    std::string fields;
    for (const char* key : {"family", "kernel", "role", "promise"}) {
      fields.append(kernel.at(key).get<std::string>()).append(";");
    }
    kernels.push_back(fields);
  }
  EXPECT_THAT(kernels,
              testing::IsSupersetOf({"line;dda;builtin;near;", "disc;auto;builtin;exact;"}));
  EXPECT_EQ(list.at("workloads").at(0).at("name").get<std::string>(), "lines-8");
  EXPECT_EQ(list.at("workloads").at(0).at("family").get<std::string>(), "line");
  EXPECT_EQ(list.at("isas").at(0).get<std::string>(), "baseline");
}

TEST_F(ProgramTest, DrawsASceneInOrderInEachImageFormat) {
  write("a.scene",
        "canvas 3 2\ncolor 1\nrect 0 0 3 1\ncolor 2\nline 1 0 1 1\ncolor 3\ndisc 1 1 0\n");
  ASSERT_EQ(program("draw a.scene -o a.pgm --kernel line/dda --isa baseline --threads 2").status,
            0);
  EXPECT_EQ(contents_of(folder / "a.pgm"), "P5\n3 2\n255\n\1\2\1\0\3\0"s);
  ASSERT_EQ(program("draw - -o a.pam --canvas 2x1 <a.scene").status, 0);
  EXPECT_THAT(contents_of(folder / "a.pam"), testing::EndsWith("ENDHDR\n\1\1\1\xff\2\2\2\xff"));
  ASSERT_EQ(program("draw a.scene -o a.png --pixel-format gray8").status, 0);
  EXPECT_THAT(contents_of(folder / "a.png"), testing::StartsWith("\x89PNG"));
}

TEST_F(ProgramTest, RefusesBadInputWithTheCauseAndLeavesNoFile) {
  write("good.scene", "canvas 4 4\npoint 1 1\n");
  write("bad.scene", "canvas 4 4\nline 1 2 3\n");
  write("far.scene", "line 0 0 2000000000 0\n");
  write("empty.scene", "canvas 4 4\n");
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"", "name a command"},
      {"verfy", "did you mean verify"},
      {"run --kernal line/dda", "did you mean --kernel"},
      {"run lines-8", "unexpected argument 'lines-8'"},
      {"run --kernel bresenham", "line/bresenham"},
      {"run --workload lines-65", "lines-64"},
      {"run --suite quick --suite full", "--suite"},
      {"run --pixel-format grey8", "did you mean gray8"},
      {"run --isa avx3", "avx2"},
      {"run --isa neon --isa avx2", "CPU"},
      {"run --threads 0", "--threads: '0' is not a whole number from 1 to 1024"},
      {"run --repetitions 1.5", "--repetitions: '1.5'"},
      {"run --seed -1", "--seed"},
      {"run --timeout 0", "--timeout: '0'"},
      {"run --pin 1-0", "--pin: '1-0' is not a list of CPUs"},
      {"claims --pin 0,", "--pin: '0,' is not a list of CPUs"},
      {"gate a b --pin 99999", "--pin: CPU 99999 is not available"},
      {"run --canvas 32769x1", "from 1 to 32768"},
      {"run --canvas 100", "1920x1080"},
      {"run --input missing.scene", "missing.scene"},
      {"run --input bad.scene", "bad.scene:2"},
      {"run --input empty.scene", "nothing to draw"},
      {"run --out good.scene/results", "good.scene"},
      {"verify --input far.scene", "far.scene:1"},
      {"draw good.scene", "--output"},
      {"draw bad.scene -o a.png", "bad.scene:2"},
      {"draw good.scene -o a.jpg", ".png, .pgm or .pam"},
      {"draw good.scene -o a.pgm --pixel-format rgba32", "holds gray8"},
      {"draw good.scene -o a.png --kernel line/dad", "line/dda"},
      {"draw good.scene -o a.png --kernel line/dda --kernel line/simd", "one family"},
      {"draw good.scene -o missing/a.png", "missing/a.png"},
      {"list >/dev/full", "standard output"},
  };
  for (const auto& refusal : refusals) {
    SCOPED_TRACE(refusal.first);
    const Outcome outcome = program(refusal.first);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr(refusal.second));
    EXPECT_EQ(outcome.output, "");
    EXPECT_EQ(names_in_folder().size(), 4);
  }
}

TEST_F(ProgramTest, SaysWhenMemoryRunsOut) {
  const std::string limited = "ulimit -v 400000; \"$rasterbench\" ";
  if (shell(limited + "--version").status != 0) GTEST_SKIP() << "sanitizers reserve terabytes";
  const Outcome outcome = shell(limited + "verify --workload discs-256 --canvas 16000x16000");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("not enough memory"));
}

}  // namespace
}  // namespace rasterbench::harness
