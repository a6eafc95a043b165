#include <nlohmann/json.hpp>

#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class UnrulyPluginTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    std::filesystem::copy(RASTERBENCH_UNRULY_PLUGIN, folder / "unruly.so");
  }

  static std::string command(const std::string& trial, const std::string& arguments) {
    return "TRIAL=" + trial + " \"$rasterbench\" " + arguments + " --no-peers --plugin unruly.so";
  }

  /// The plug-in's kernels draw first on one canvas, and ours after them on the next.
  Outcome race(const std::string& trial, const std::string& arguments) {
    return shell(command(trial, arguments) +
                 " --workload lines-64 --canvas 120x90 --canvas 90x120 --pixel-format gray8"
                 " --kernel line/unruly --kernel line/quiet --kernel line/simd --out out");
  }
};

TEST_F(UnrulyPluginTest, KeepsItsLocaleAndRoundingModeToItself) {
  for (const char* trial : {"settings-load", "settings-draw"}) {
    SCOPED_TRACE(trial);
    const Outcome outcome = race(trial, "run --repetitions 2");
    ASSERT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
    const std::vector<Row> rows = reports::read_results(folder / "out").rows;
    ASSERT_EQ(rows.size(), 6);
    // A misread decimal point is out by many powers of ten.
    for (const Row& row : rows)
      EXPECT_THAT(row.seconds, ElementsAre(testing::Lt(1.0), testing::Lt(1.0))) << row.kernel;
    EXPECT_THAT(race(trial, "verify").output, HasSubstr("Passed: 2 exact, 4 differs"));
  }
}

TEST_F(UnrulyPluginTest, IsNamedIfItEndsTheProcessWhileItLoads) {
  for (const char* arguments : {"run", "verify", "verify --isolate", "list", "probe 1 hello"}) {
    const Outcome outcome = shell(command("exit-load", arguments));
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, testing::AllOf(HasSubstr("unruly.so"), HasSubstr("exit")));
  }
  EXPECT_THAT(race("abort-load", "run").errors,
              HasSubstr("unruly.so: while it was loaded, it crashed: signal 6"));
}

TEST_F(UnrulyPluginTest, IsNamedIfItEndsTheProcessWhileItDraws) {
  for (const char* arguments : {"verify", "probe 1 verify", "probe 1 time"}) {
    const Outcome outcome = race("exit-draw", arguments);
    EXPECT_EQ(outcome.status, 1) << arguments;
    EXPECT_THAT(outcome.errors, testing::ContainsRegex("called exit while [a-z]+ line/unruly"));
  }
  write("dot.scene", "canvas 9 9\npoint 4 4\n");
  EXPECT_EQ(shell(command("exit-draw", "draw dot.scene -o a.pgm --kernel line/unruly")).status, 1);
}

TEST_F(UnrulyPluginTest, FailsOnlyItsOwnRowsUnderIsolate) {
  for (const auto& [trial, cause] : {std::pair("exit-draw", "crashed: exit status 0"),
                                     {"abort-draw", "crashed: signal 6"},
                                     {"hang-draw", "hung: no answer within 2 s"}}) {
    const Outcome outcome = race(trial, "verify --isolate --timeout 2");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, HasSubstr("FAILED line/unruly"));
    EXPECT_THAT(outcome.output, HasSubstr(cause));
    EXPECT_THAT(outcome.output, HasSubstr("FAILED: 2 exact, 2 differs, 2 failed"));
  }
  EXPECT_THAT(race("", "verify --timeout 2").errors, HasSubstr("--timeout needs --isolate"));
}

TEST_F(UnrulyPluginTest, IsTimedOutWhileItLoads) {
  for (const char* arguments : {"run --timeout 2", "verify --isolate --timeout 2"}) {
    const Outcome outcome = race("hang-load", arguments);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors,
                HasSubstr("unruly.so: while it was loaded, it hung: no answer within 2 s"));
  }
}

TEST_F(UnrulyPluginTest, PrintsOnlyToStandardError) {
  const Outcome list = shell(command("banner", "list --json"));
  EXPECT_TRUE(nlohmann::json::accept(list.output));
  EXPECT_EQ(list.errors, "Welcome to load\nGoodbye\n");
  for (const char* arguments : {"run --repetitions 1", "verify", "probe 1 verify"}) {
    const Outcome outcome = race("banner", arguments);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.output, testing::Not(testing::ContainsRegex("Welcome|Goodbye")));
    EXPECT_THAT(outcome.errors, HasSubstr("Welcome to draw"));
  }
}

// The script stands for a build of any release, and puts a process between the gate and the probe.
TEST_F(UnrulyPluginTest, DoesNotOutliveAGateThatIsKilled) {
  write("build", "#!/bin/sh\n'" RASTERBENCH_PROGRAM "' \"$@\"\nexit\n");
  std::filesystem::permissions(folder / "build", std::filesystem::perms::owner_all);
  // A process that has ended may stay a zombie, where nothing reaps orphans.
  const Outcome outcome = shell(
      command("hang-load", "gate build build") +
      " & until [ -s hanging ]; do sleep 0.01; done; kill -KILL $!; wait; probe=$(cat hanging); "
      "for try in $(seq 500); do grep -qs '^State:.[^Z]' /proc/$probe/status || exit 0; "
      "sleep 0.01; done; kill -KILL $probe; exit 1");
  EXPECT_EQ(outcome.status, 0);
}

}  // namespace
}  // namespace rasterbench::harness
