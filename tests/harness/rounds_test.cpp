#include <csignal>
#include <map>
#include <set>
#include <sstream>

#include "harness/execution/rounds.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::SizeIs;

class RoundsTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    write("dot.scene", "canvas 9 9\npoint 4 4\n");
    std::filesystem::copy(RASTERBENCH_WITNESS_PLUGIN, folder / "witness.so");
  }

  static std::string witnessed(const std::string& trial, const std::string& options) {
    return "TRIAL=" + trial +
           " \"$rasterbench\" run --no-peers --plugin witness.so --input dot.scene "
           "--kernel 'line/[abc]' --out out " +
           options;
  }

  /// For each process in turn, the kernels that it prepared.
  std::vector<std::string> kernels_by_process() {
    std::vector<std::string> lists;
    std::set<std::string> seen;
    std::istringstream log(contents_of(folder / "log"));
    for (std::string process, kernel; log >> process >> kernel;) {
      if (seen.insert(process).second) lists.emplace_back();
      lists.back() += kernel;
    }
    std::filesystem::remove(folder / "log");
    return lists;
  }

  reports::Results results() { return reports::read_results(folder / "out"); }
};

TEST_F(RoundsTest, EachIsAFreshProcessWithEveryRaceAndASeededOrderOfTurns) {
  const std::string two_races = witnessed("", "--canvas 9x9 --canvas 8x8 --repetitions 6");
  ASSERT_EQ(shell(two_races).status, 0);
  const std::vector<std::string> rounds = kernels_by_process();
  // One more process explains why they differ from the reference.
  ASSERT_THAT(rounds, SizeIs(6 + 1));
  // A check prepares each kernel twice.
  EXPECT_THAT(rounds.front(), testing::MatchesRegex("aabbcc...aabbcc..."));
  // So does drawing the picture again, after each turn of the next four rounds.
  const std::string turns = "(abc|acb|bac|bca|cab|cba){2}";
  for (const std::string& round : std::span(rounds).subspan(1, 4)) {
    EXPECT_THAT(round, testing::MatchesRegex("(aaa|bbb|ccc){6}"));
    std::string order;
    for (std::size_t i = 0; i < round.size(); i += 3) order += round[i];
    EXPECT_THAT(order, testing::MatchesRegex(turns));
  }
  EXPECT_THAT(rounds[5], testing::MatchesRegex(turns));
  EXPECT_GT(std::set(rounds.begin(), rounds.end()).size(), 2);

  const reports::Results stored = results();
  for (const Row& row : stored.rows) EXPECT_THAT(row.seconds, SizeIs(6));
  EXPECT_THAT(stored.contexts.at(0).controls.at("arithmetic"), SizeIs(2 * 6));
  EXPECT_THAT(stored.contexts.at(0).controls.at("memory"), SizeIs(2 * 6));
  EXPECT_EQ(stored.contexts.at(0).controls.contains("two_threads"), usable_cpus() > 1);

  shell(two_races);
  EXPECT_EQ(kernels_by_process(), rounds);
  shell(two_races + " --seed 2");
  EXPECT_NE(kernels_by_process(), rounds);
}

TEST_F(RoundsTest, ARowThatFailsCrashesOrHangsIsNamedAndTheOthersAreTimed) {
  const std::map<std::string, std::string> faults = {
      {"fail", "failed in prepare: out of ink"},
      {"crash", "while it was verified, it crashed: signal 6"},
      {"crash-later", "while it was timed, it crashed: signal 6"},
      {"exit", "crashed: exit status 0"},
      {"hang", "hung: no answer within 3 s"}};
  for (const auto& [trial, message] : faults) {
    SCOPED_TRACE(trial);
    std::filesystem::remove(folder / "log");
    const Outcome outcome = shell(witnessed(trial, "--repetitions 3 --timeout 3"));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, HasSubstr("FAILED line/b (baseline, 1 thread)"));
    const reports::Results stored = results();
    EXPECT_FALSE(stored.partial);
    ASSERT_THAT(stored.rows, SizeIs(3));
    EXPECT_THAT(stored.rows[1].check.message, HasSubstr(message));
    const std::string verdict = trial == "hang" ? "hung" : "crashed";
    EXPECT_THAT(program("compare out out").output,
                HasSubstr("FAILED: 1 " + (trial == "fail" ? "wrong-pixels" : verdict)));
    EXPECT_EQ(stored.rows[1].workload_hash, stored.rows[0].workload_hash);
    for (const Row& row : stored.rows) EXPECT_THAT(row.seconds, SizeIs(row.kernel == "b" ? 0 : 3));
  }
}

TEST_F(RoundsTest, StopAndKeepTheirTimesWhenAHookFailsOrThePluginChanges) {
  for (const auto& [trial, message] :
       {std::pair("fail-later", "line/b failed in prepare: out of ink"),
        {"remove-plugin", "witness.so: the file changed during the run"}}) {
    const Outcome outcome = shell(witnessed(trial, "--repetitions 3"));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr(message));
    EXPECT_TRUE(results().partial);
    EXPECT_THAT(results().rows.at(1).seconds, SizeIs(1));
  }
}

TEST_F(RoundsTest, NoWorkerOutlivesARunThatIsKilled) {
  for (const int signal : {SIGKILL, SIGTERM}) {
    // A process that has ended may stay a zombie, where nothing reaps orphans.
    const Outcome outcome =
        shell("rm -f log; " + witnessed("hang", "& ") +
              "until grep -qs b log; do sleep 0.01; done; kill -" + std::to_string(signal) +
              " $!; wait; worker=$(head -n 1 log | cut -d ' ' -f 1); for try in $(seq 500); do "
              "grep -qs '^State:.[^Z]' /proc/$worker/status || exit 0; sleep 0.01; done; kill "
              "-KILL $worker; exit 1");
    EXPECT_EQ(outcome.status, 0) << signal;
  }
}

TEST_F(RoundsTest, EveryWorkerGetsTheInputsAsTheyWereFirstRead) {
  const Outcome outcome =
      shell("printf 'x0,y0,x1,y1\\n0,0,6,0\\n' | " +
            witnessed("remove-input", "--input - --canvas 9x9 --repetitions 3"));
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const std::vector<Row> rows = results().rows;
  ASSERT_THAT(rows, SizeIs(6));
  EXPECT_EQ(rows.front().pixels, 1);
  EXPECT_EQ(rows.back().workload, "stdin");
  EXPECT_EQ(rows.back().pixels, 7);
  EXPECT_THAT(rows.back().seconds, SizeIs(3));
}

// The system then takes the loader for the program, as it does an emulator.
TEST_F(RoundsTest, RunInForksWhereTheProgramCannotStartItself) {
  const std::string loader = R"sh(real=$rasterbench rasterbench=loaded
      loaded() { env "$(ldd "$real" | grep -o '/.*/ld-linux[^ ]*')" "$real" "$@"; }; )sh";
  const Outcome outcome = shell(loader + witnessed("crash-later", "--repetitions 3"));
  EXPECT_THAT(outcome.errors, HasSubstr("rounds run in forks"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(results().rows.at(0).seconds, SizeIs(3));
  EXPECT_EQ(results().rows.at(1).check.loss, reports::Loss::crashed);
}

TEST_F(RoundsTest, TimeAReferenceOnceAndKeepToThePinnedCpus) {
  const std::string cpu = std::to_string(os::allowed_cpus().back());
  ASSERT_EQ(
      program(
          "run --input dot.scene --pixel-format gray8 --kernel line/reference --kernel line/tiles "
          "--repetitions 2 --out out --pin " +
          cpu)
          .status,
      0);
  const reports::Results stored = results();
  EXPECT_EQ(stored.contexts.at(0).conditions.pin, cpu);
  EXPECT_EQ(stored.contexts.at(0).cores, 1);
  EXPECT_FALSE(stored.contexts.at(0).controls.contains("two_threads"));
  EXPECT_THAT(stored.rows.at(0).seconds, SizeIs(1));
  EXPECT_THAT(stored.rows.at(1).seconds, SizeIs(2));
  EXPECT_EQ(stored.rows.at(1).threads, 1);
}

TEST_F(RoundsTest, ARaceThatIsShortOfItsPrecisionSaysWhy) {
  const std::string race = "run --input dot.scene --pixel-format gray8 --kernel 'line/dda*' ";
  EXPECT_THAT(program(race + "--precision 0.5 --repetitions 6 --out out").output,
              testing::ContainsRegex("Short of ±0.5%: dot.scene.*after 6 rounds.*No number of"));
  EXPECT_THAT(contents_of(folder / "out/report.html"), HasSubstr("Short of ±0.5%"));
  EXPECT_THAT(program(race + "--precision 50 --repetitions 1 --out out").output,
              HasSubstr("after 1 round, too few for an interval"));
  ASSERT_EQ(program(race + "--time-limit 1 --out out").status, 0);
  EXPECT_LT(results().rows.at(0).seconds.size(), most_rounds);
  for (const char* bad : {"--precision 0", "--precision nan", "--time-limit -1"})
    EXPECT_EQ(program(race + bad).status, 2) << bad;
}

TEST_F(RoundsTest, TheCoreSuiteFitsAScreenAndNamesTheNextCommand) {
  const Outcome outcome = program("run --suite core --repetitions 1 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_LE(std::count(outcome.output.begin(), outcome.output.end(), '\n'), 50);
  EXPECT_THAT(outcome.output, testing::EndsWith(" run --suite quick\n"));
  std::set<std::string> kernels;
  for (const Row& row : results().rows) kernels.insert(kernel_name(row));
  EXPECT_THAT(kernels,
              testing::IsSupersetOf({"line/dda", "line/bresenham", "line/simd", "line/tiles",
                                     "circle/midpoint", "circle/auto", "polygon/scanline"}));
  EXPECT_THAT(outcome.output, testing::Not(HasSubstr("†")));
}

}  // namespace
}  // namespace rasterbench::harness
