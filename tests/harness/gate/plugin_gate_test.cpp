#include <nlohmann/json.hpp>

#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::Contains;

const std::string ordinary = " '" RASTERBENCH_ORDINARY_PLUGIN "' ";
const std::string changed = " '" RASTERBENCH_CHANGED_PLUGIN "' ";

class PluginGateTest : public ProgramTest {
 protected:
  /// No time can pass its threshold, so no verdict here rests on a clock.
  Outcome gate(const std::string& arguments) {
    Outcome outcome = program("gate " + arguments +
                              " --canvas 96x64 --pixel-format gray8 --milliseconds 1 "
                              "--threshold 10000 --out out");
    summary = nlohmann::json::parse(contents_of(folder / "out/comparison.json"), nullptr, false);
    return outcome;
  }

  /// Makes `file` from the example plug-in, as the script of `sed` changes it.
  void build_example(const std::string& file, const std::string& edit,
                     const std::string& compiler = "'" RASTERBENCH_C_COMPILER "'") {
    const Outcome outcome = shell(
        "sed '" + edit + "' '" RASTERBENCH_SOURCE "/examples/line_plugin.c' >plugin.c && " +
        compiler + " -shared -fPIC '-I" RASTERBENCH_SOURCE "/harness/include' plugin.c -o " + file);
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
  }

  const nlohmann::json& first() const { return summary.at("benchmarks").at(0); }
  std::string verdict() const { return first().at("verdict"); }
  std::vector<std::string> warnings() const { return summary.at("warnings"); }
  std::string file_of(const std::string& key) const {
    return contents_of(folder / "out" / first().at("picture").at(key).get<std::string>());
  }

  nlohmann::json summary;
};

TEST_F(PluginGateTest, FailsWrongPixelsAndLostKernelsButNotTheirMending) {
  build_example("sound.so", "");
  build_example("wrong.so", "s/i <= n/i < n/");
  build_example("renamed.so", R"(s/"divide"/"other"/)");
  write("text.so", "text");
  const std::vector<std::tuple<std::string, int, std::string>> gates = {
      {"sound.so wrong.so", 1, "FAILED: 1 wrong-pixels;"},
      {"wrong.so sound.so", 0, "Passed: 1 not-comparable;"},
      {"wrong.so sound.so --strict", 1, "FAILED: 1 not-comparable; no times were compared"},
      {"sound.so renamed.so", 1, "FAILED: 1 lost, 1 new;"},
      {"text.so sound.so", 2, "cannot gate './text.so'"}};
  for (const auto& [arguments, status, words] : gates) {
    const Outcome outcome = gate(arguments + " --workload lines-8");
    EXPECT_EQ(outcome.status, status) << arguments;
    EXPECT_THAT(outcome.output + outcome.errors, HasSubstr(words));
  }
}

TEST_F(PluginGateTest, ShowsALostLastPixelAndPassesOnceItIsAccepted) {
  // Each line loses its last pixel, but the second covers the first one's.
  write("two.scene", "color 200\nline 10 10 20 10\nline 20 10 20 30\n");
  const std::string arguments = ordinary + changed + "--kernel line/own --input two.scene";
  EXPECT_EQ(gate(arguments).status, 1);
  EXPECT_EQ(verdict(), "pixels-changed");
  EXPECT_EQ(first().at("note"), "1 pixel changed, first at (20, 30), where 200 became 0.");
  EXPECT_THAT(file_of("image"), testing::StartsWith("\x89PNG"));
  EXPECT_THAT(file_of("scene"), testing::AllOf(HasSubstr("canvas 1 1"), HasSubstr("line 0 0 0 0")));
  EXPECT_THAT(contents_of(folder / "out/summary.md"), HasSubstr("    line 0 0 0 0"));

  // The file that is read is not overwritten.
  const std::string accepted = contents_of(folder / "out/accept.txt");
  EXPECT_EQ(gate(arguments + " --accept out/accept.txt").status, 0);
  EXPECT_EQ(verdict(), "accepted");
  EXPECT_EQ(gate(changed + ordinary + "--kernel line/own --input two.scene --accept out/accept.txt")
                .status,
            1);
  EXPECT_THAT(warnings(), ElementsAre(HasSubstr("accept.txt:1 no longer matches")));
  EXPECT_EQ(contents_of(folder / "out/accept.txt"), accepted);
}

TEST_F(PluginGateTest, FailsOneChangedByteOfACustomRoutine) {
  EXPECT_EQ(gate(ordinary + changed + "--kernel custom/ramp").status, 1);
  EXPECT_EQ(first().at("note"), "1 pixel changed, first at (5, 0), where 6 became 7.");
  EXPECT_THAT(file_of("image"), testing::StartsWith("\x89PNG"));
  EXPECT_EQ(gate(changed + changed + "--kernel custom/ramp --strict").status, 0);
  EXPECT_TRUE(first().contains("ratio"));
}

TEST_F(PluginGateTest, BlamesAVaryingPictureOnlyOnTheChangeThatBringsIt) {
  EXPECT_EQ(gate(ordinary + changed + "--kernel line/lucky --workload lines-8").status, 0);
  EXPECT_THAT(warnings(), ElementsAre(HasSubstr("line/lucky draws pictures that differ from run")));
  EXPECT_EQ(gate(ordinary + changed + "--kernel line/turns-lucky --workload lines-8").status, 1);
  EXPECT_EQ(first().at("picture").at("new_hash"), "varies");
}

TEST_F(PluginGateTest, GatesTheEdgeCasesOfAPluginsFamily) {
  // Only a line from a point to itself shows this.
  build_example("sound.so", "s/RB_EXACT/RB_OWN_RULE/");
  build_example("dotless.so", "s/RB_EXACT/RB_OWN_RULE/; s/i <= n;/i <= n \\&\\& n > 0;/");
  EXPECT_THAT(gate("sound.so dotless.so --exclude-workload 'lines-*'").output,
              testing::ContainsRegex("pixels-changed +line/divide +edge-case-lines"));
}

TEST_F(PluginGateTest, ChecksANearKernelOnASurfaceOfItsOwn) {
  const Outcome outcome = gate(ordinary + changed +
                               "--kernel 'line/*surface' --workload lines-8 "
                               "--workload edge-case-lines --strict");
  EXPECT_EQ(outcome.status, 0) << outcome.output;
  EXPECT_EQ(summary.at("benchmarks").size(), 4);
}

TEST_F(PluginGateTest, KeepsANameThatIsNotUtf8) {
  write("caf\xe9.csv", "x0,y0,x1,y1\n1,1,9,5\n");
  build_example("sound.so", "");
  build_example("wrong.so", "s/i <= n/i < n/");
  EXPECT_EQ(gate("sound.so wrong.so --input caf\xe9.csv").status, 1);
  EXPECT_EQ(verdict(), "wrong-pixels");

  const std::string arguments = ordinary + changed + "--kernel line/own --input caf\xe9.csv";
  EXPECT_EQ(gate(arguments).status, 1);
  EXPECT_THAT(file_of("scene"), HasSubstr("line 0 0 0 0"));
  EXPECT_EQ(gate(arguments + " --strict --accept out/accept.txt").status, 0);
}

TEST_F(PluginGateTest, IsStrictAboutKernelsThatDeclineEverything) {
  const std::string arguments = ordinary + ordinary + "--kernel line/picky --workload lines-8";
  EXPECT_EQ(gate(arguments).status, 0);
  EXPECT_EQ(gate(arguments + " --strict").status, 1);
  EXPECT_THAT(contents_of(folder / "out/junit.xml"), HasSubstr("no times were compared"));
}

TEST_F(PluginGateTest, DoesNotJudgeAnInputOffTheCanvas) {
  write("far.csv", "x0,y0,x1,y1\n5000,5000,9000,6000\n");
  build_example("sound.so", "");
  build_example("idle.so", "s/i < task->count/0/");
  EXPECT_EQ(gate("sound.so idle.so --input far.csv --strict").status, 1);
  EXPECT_EQ(verdict(), "not-comparable");
  EXPECT_THAT(warnings(), ElementsAre(HasSubstr("far.csv")));
  EXPECT_THAT(contents_of(folder / "out/summary.md"), testing::ContainsRegex("Warning.*far"));
}

TEST_F(PluginGateTest, StoredResultsShowAChangedPictureAndExcuseAVaryingOne) {
  for (const auto& [plugin, name] : {std::pair(ordinary, "before"), {changed, "after"}}) {
    ASSERT_EQ(program("run --plugin" + plugin +
                      "--kernel line/own --kernel line/lucky --kernel custom/ramp --no-peers "
                      "--workload lines-8 --workload ramp --canvas 96x64 --pixel-format gray8 "
                      "--repetitions 2 --out " +
                      name)
                  .status,
              0);
    ASSERT_EQ(program(std::string("history add --commit ") + name + " " + name).status, 0);
  }
  const Outcome outcome = program("compare before after --out out");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.output, HasSubstr("FAILED: 2 pixels-changed"));
  EXPECT_THAT(outcome.errors, HasSubstr("line/lucky draws pictures that differ"));
  EXPECT_EQ(program("compare before after --accept out/accept.txt").status, 0);
  ASSERT_EQ(program("history report -o history.html").status, 0);
  EXPECT_THAT(contents_of(folder / "history.html"), HasSubstr("pixels changed in 2 benchmarks"));
}

class CountedPluginGateTest : public PluginGateTest {
 protected:
  void SetUp() override {
    PluginGateTest::SetUp();
    if (const std::string reason = why_cannot_count(); !reason.empty()) GTEST_SKIP() << reason;
  }
};

TEST_F(CountedPluginGateTest, DoesNotJudgeAKernelWithThreadsOfItsOwn) {
  EXPECT_EQ(gate(ordinary + ordinary + "--count --kernel line/pool --workload lines-8").status, 0);
  EXPECT_EQ(verdict(), "not-comparable");
  EXPECT_THAT(warnings(), ElementsAre(HasSubstr("thread")));
}

TEST_F(CountedPluginGateTest, CountsClangsDebugBuildOrNamesTheFlag) {
  if (shell("command -v clang-19").status != 0) GTEST_SKIP() << "clang-19 is not installed";
  build_example("plain.so", "", "clang-19 -O2 -gdwarf-4");
  build_example("debug.so", "", "clang-19 -O2 -g");
  EXPECT_EQ(gate("plain.so debug.so --count --workload lines-8").status, 0);
  if (first().contains("counts")) return;  // A newer Valgrind reads it.
  EXPECT_EQ(verdict(), "not-comparable");
  EXPECT_THAT(warnings(), Contains(HasSubstr("-gdwarf-4")));
}

TEST_F(CountedPluginGateTest, AcceptsTwiceTheWorkButNotThreeTimes) {
  for (const std::string times : {"1", "2", "3"}) {
    build_example(times + ".so", "s/for (size_t i/for (int pass = 0; pass < " + times +
                                     "; ++pass) for (size_t i/");
  }
  const std::string rest = " --count --workload lines-64 --canvas 96x64 --pixel-format gray8 ";
  EXPECT_EQ(program("gate 1.so 2.so" + rest + "--out twice").status, 1);
  const std::string accepting = rest + "--accept twice/accept.txt --out out";
  EXPECT_EQ(program("gate 1.so 2.so" + accepting).status, 0);
  const Outcome further = program("gate 1.so 3.so" + accepting);
  EXPECT_EQ(further.status, 1);
  EXPECT_THAT(further.output, HasSubstr("beyond the +"));
  // Half as much again is within the line's figure, but the line was for the step to this base.
  EXPECT_EQ(program("gate 2.so 3.so" + accepting).status, 1);
}

}  // namespace
}  // namespace rasterbench::harness
