#include <nlohmann/json.hpp>

#include "harness/system/process.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class GateCommandTest : public ProgramTest {
 protected:
  /// A build with one benchmark, whose script runs `prelude` first. $3 is the task.
  void fake(const std::string& name, double seconds, const std::string& prelude = "") {
    write(name,
          "#!/bin/sh\n" + prelude + "\necho '" +
              reports::to_json({.contexts = {{}}, .rows = {reports::timed_row("a", {seconds})}}) +
              "'\n");
    std::filesystem::permissions(folder / name, std::filesystem::perms::owner_all);
  }

  /// The real program, except that every timing takes the same time and `prelude` runs first.
  void untimed(const std::string& name, const std::string& prelude = "") {
    fake(name, 1,
         prelude + "\n'" RASTERBENCH_PROGRAM "' \"$@\" >answer || exit\n" +
             R"(exec sed 's/"seconds":\[[^]]*\]/"seconds":[1]/' answer)");
  }

  std::vector<std::string> verdicts() {
    const auto summary = nlohmann::json::parse(contents_of(folder / "out/comparison.json"));
    std::vector<std::string> verdicts;
    for (const nlohmann::json& benchmark : summary.at("benchmarks")) {
      verdicts.push_back(benchmark.at("kernel").get<std::string>() + " " +
                         benchmark.at("verdict").get<std::string>());
    }
    return verdicts;
  }
};

TEST_F(GateCommandTest, ExitsOneForASlowdownAndWritesTheSummaries) {
  fake("old $(build)", 1);
  fake("new", 1.2);
  const Outcome outcome = program("gate 'old $(build)' new --out out");
  EXPECT_EQ(outcome.status, 1) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("+20.0%"));
  EXPECT_THAT(contents_of(folder / "out/summary.md"), HasSubstr("FAILED: 1 slower"));
  EXPECT_THAT(contents_of(folder / "out/junit.xml"), HasSubstr("<failure type=\"slower\""));
  EXPECT_EQ(program("gate 'old $(build)' new --threshold 25 --out out").status, 0);
}

TEST_F(GateCommandTest, NamesACrashAHangAndNonsense) {
  fake("old", 1);
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"echo last words >&2; kill -SEGV $$", "signal 11 (Segmentation fault): last words"},
      {"sleep 600", "no answer within 1 s"},
      {"echo '{'; exit", "truncated"}};
  for (const auto& [fault, message] : faults) {
    fake("new", 1, "if [ $3 = time ]; then " + fault + "; fi");
    const char* timeout = fault.starts_with("sleep") ? " --timeout 1" : "";
    const Outcome outcome = program(std::string("gate old new --out out") + timeout);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, HasSubstr(message));
  }
}

TEST_F(GateCommandTest, FollowsTheKernelsThatEachBuildKnows) {
  untimed("full");
  untimed("lacking", "case $* in *line/midpoint*) echo unknown kernel >&2; exit 2; esac");
  const std::string selection =
      " --kernel line/midpoint --kernel line/dda --workload lines-8 --pixel-format gray8"
      " --canvas 32x32 --milliseconds 1 --out out";
  EXPECT_EQ(program("gate lacking full" + selection).status, 0);
  EXPECT_THAT(verdicts(), ElementsAre("dda same", "midpoint new"));
  EXPECT_EQ(program("gate full lacking" + selection).status, 1);
  EXPECT_THAT(verdicts(), ElementsAre("dda same", "midpoint lost"));
}

TEST_F(GateCommandTest, GatesASweepAndPassesABaseThatLacksTheOption) {
  untimed("full");
  untimed("older", "case $* in *--sweep*) echo unknown option >&2; exit 2; esac");
  const std::string selection =
      " --kernel line/dda --sweep length=5 --sweep canvas=32x32 --pixel-format gray8"
      " --milliseconds 1 --out out";
  EXPECT_EQ(program("gate full full" + selection).status, 0);
  EXPECT_THAT(verdicts(), ElementsAre("dda same"));
  const Outcome outcome = program("gate older full" + selection);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.output, HasSubstr("1 new; no times were compared"));
}

TEST_F(GateCommandTest, RefusesBadInputAndLeavesNoFile) {
  untimed("real");
  fake("ancient", 1, "echo \"rasterbench: unknown command 'probe'\" >&2; exit 2");
  untimed("clocked",
          "case $* in *--count*) echo \"rasterbench: unknown option '--count'\" >&2; exit 2; esac");
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"real", "name the base and the new file"},
      {"--git HEAD real", "--git needs --build"},
      {"real real --build make", "need --git"},
      {"real real --accept real", "real:3: "},
      {"real ./absent --canvas 8x8", "cannot run './absent'"},
      {"ancient real", "does not answer `rasterbench probe 1`: unknown command"},
      {"clocked real --count", "'./clocked': that build is too old to have --count"},
      {"real real --keep-callgrind", "needs --count"},
      {"true real", "empty"},
      {"real mine.so", "not one of each"},
      {"real real --kernel line/dad --canvas 8x8", "line/dda"},
      {"real real --kernel line/reference --canvas 8x8", "no kernel to gate"},
      {"real real --input -", "save it as a file"},
      {"real real --threshold -1", "--threshold"},
      {"real real --threshold nan", "--threshold"}};
  for (const auto& [arguments, message] : refusals) {
    const Outcome outcome = program("gate " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(message));
    EXPECT_FALSE(std::filesystem::exists(folder / "rasterbench-results"));
  }
}

// Gates of every other release send these very words.
TEST_F(GateCommandTest, TheProbeKeepsProtocolOne) {
  const auto ask = [this](const std::string& words) {
    return reports::parse_results(program("probe 1 " + words).output, words);
  };
  const std::string benchmark =
      " --kernel=line/bresenham --workload=lines-64 --pixel-format=gray8 --isa=baseline"
      " --threads=1 --canvas=64x48 --seed=3";
  EXPECT_NE(ask("hello").contexts.at(0).compiler, "");
  EXPECT_EQ(ask("list --suite=gate --canvas=64x48").rows.size(), 19);
  const Row verified = ask("verify --out=out" + benchmark).rows.at(0);
  EXPECT_EQ(verified.check.status, Status::exact);
  EXPECT_NE(verified.workload_hash, "");
  const Row timed = ask("time --milliseconds=1" + benchmark).rows.at(0);
  EXPECT_EQ(describe(timed), describe(verified));
  EXPECT_THAT(timed.seconds, testing::Not(testing::IsEmpty()));
  EXPECT_EQ(program("probe 2 hello").status, 2);
}

TEST_F(GateCommandTest, AProcessMayFloodBothPipesAndLeaveAChildBehind) {
  const std::vector<std::string> words = {
      "sh", "-c", "head -c 300000 /dev/zero >&2; head -c 200000 /dev/zero; sleep 600 & exit 3"};
  const ProcessResult result = run_process(words, 300);
  EXPECT_EQ(result.ending.value().status, 3);
  EXPECT_EQ(result.output.size(), 200'000);
}

TEST_F(GateCommandTest, ExcludesKernelsForABaseThatLacksTheOption) {
  untimed(
      "old",
      R"(case "$*" in *--exclude-*) echo "rasterbench: unknown option '--exclude-kernel'" >&2; exit 2; esac)");
  untimed("new");
  const Outcome outcome = program(
      "gate old new --workload 'discs-*' --exclude-workload 'discs-[26]*' --kernel 'disc/s*' "
      "--exclude-kernel '*/simd' --pixel-format gray8 --canvas 64x64 --out out");
  EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
  EXPECT_THAT(outcome.output, testing::Not(HasSubstr("lacks")));
  EXPECT_THAT(verdicts(), ElementsAre("scanline same"));
}

}  // namespace
}  // namespace rasterbench::harness
