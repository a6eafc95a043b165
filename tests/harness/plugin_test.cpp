#include "rasterbench/plugin.h"

#include <array>
#include <cstring>

#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class PluginTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    write("dot.scene", "canvas 9 9\ncolor 7\npoint 4 4\n");
  }

  Outcome on_trial(const std::string& trial, const std::string& arguments) {
    return shell("TRIAL=" + trial + " \"$rasterbench\" " + arguments +
                 " --no-peers --plugin '" RASTERBENCH_TRIAL_PLUGIN "'");
  }
};

TEST(PluginRecords, ShowAPolygonsSpansAsPointersAndCounts) {
  const std::array<Point, 7> points{};
  const std::array<std::uint32_t, 2> rings = {3, 4};
  const Polygon polygon{.points = points, .ring_sizes = rings};
  rb_polygon record{};
  std::memcpy(&record, &polygon, sizeof record);
  EXPECT_EQ(static_cast<const void*>(record.points), points.data());
  EXPECT_EQ(record.point_count, 7);
  EXPECT_EQ(record.ring_sizes, rings.data());
  EXPECT_EQ(record.ring_count, 2);
}

TEST_F(PluginTest, RacesTheExampleBesideTheLimit) {
  const Outcome outcome = shell(
      "cp '" RASTERBENCH_EXAMPLE_PLUGIN
      "' mine.so && \"$rasterbench\" run --plugin mine.so --kernel line/divide --kernel line/limit "
      "--workload lines-clipped --canvas 201x99 --repetitions 1 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const std::vector<Row> rows = reports::read_results(folder / "out").rows;
  ASSERT_EQ(rows.size(), 4);
  for (const Row& row : rows) {
    const bool is_limit = row.kernel == "limit";
    EXPECT_EQ(row.role, is_limit ? reports::Role::limit : reports::Role::plugin);
    EXPECT_EQ(row.check.status, is_limit ? Status::unchecked : Status::exact);
    EXPECT_EQ(row.ranked, !is_limit);
    EXPECT_EQ(row.version, is_limit ? "" : "1.0");
    EXPECT_EQ(row.seconds.size(), 1);
  }
}

TEST_F(PluginTest, CallsTheHooksInOrder) {
  const Outcome outcome = on_trial("", "draw dot.scene -o a.pgm --kernel line/trial");
  EXPECT_EQ(outcome.errors, "PLDBR");
  EXPECT_THAT(contents_of(folder / "a.pgm"), testing::EndsWith('\7' + std::string(40, '\0')));
  EXPECT_THAT(on_trial("", "draw dot.scene -o a.pam --kernel line/trial").errors,
              HasSubstr("line/trial cannot draw dot.scene in rgba32"));
}

TEST_F(PluginTest, HoldsAKernelToItsPromise) {
  write("short.scene", "canvas 9 9\nline 3 4 4 4\n");
  write("long.scene", "canvas 9 9\nline 3 4 5 4\n");
  const std::string verify = "verify --kernel line/trial --out out --input ";
  EXPECT_EQ(on_trial("", verify + "dot.scene").status, 0);
  EXPECT_EQ(on_trial("", verify + "short.scene").status, 1);
  EXPECT_EQ(on_trial("near", verify + "short.scene").status, 0);
  EXPECT_EQ(on_trial("near", verify + "long.scene").status, 1);
}

TEST_F(PluginTest, FailsTheRowOfAHookThatFailsAndOmitsOneThatDeclines) {
  const std::string verify =
      "verify --input dot.scene --pixel-format gray8 --kernel line/trial --kernel line/simd";
  const Outcome failed = on_trial("fail", verify);
  EXPECT_EQ(failed.status, 1);
  EXPECT_THAT(failed.output, HasSubstr("line/trial failed in draw: out of ink"));
  EXPECT_THAT(failed.errors, HasSubstr("PLDR"));
  EXPECT_THAT(on_trial("decline", verify).output, HasSubstr("Passed: 1 exact\n"));
}

TEST_F(PluginTest, KeepsAnOddNameAsText) {
  const Outcome outcome =
      on_trial("odd", "run --input dot.scene --kernel 'line/<*' --repetitions 1 --out out");
  ASSERT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.output, HasSubstr("<b>\\x1b[2J\\xff"));
  EXPECT_EQ((outcome.output + on_trial("odd", "list").output).find('\x1b'), std::string::npos);
}

TEST_F(PluginTest, RefusesABadPluginAndNamesTheFile) {
  const auto expect_refusal = [](const Outcome& outcome, const std::string& cause) {
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  };
  const std::string list = "list --no-peers --plugin ";
  expect_refusal(program(list + "none.so"), "none.so: No such file");
  expect_refusal(program(list + "."), "not a file");
  expect_refusal(program(list + "dot.scene"), "dot.scene: cannot be loaded as a plug-in");
  expect_refusal(program(list + "'" RASTERBENCH_NO_PLUGIN "'"), "does not export");
  const std::vector<std::pair<std::string, std::string>> trials = {
      {"later", "trial_plugin.so: it needs version 2"},
      {"null", "returned null"},
      {"size", "kernel_size"},
      {"empty", "from 1 to"},
      {"family", "kernels[0]: unknown family 'lines'"},
      {"nameless", "no name"},
      {"clash", "line/simd is taken"},
      {"idle", "no draw function"},
      {"promise", "its promise"},
      {"formats", "its formats"},
      {"boundless", "needs a bound"}};
  for (const auto& trial : trials) expect_refusal(on_trial(trial.first, "list"), trial.second);
}

TEST_F(PluginTest, FindsInstalledPeersOnlyWhenNeededAndSkipsOneThatDoesNotLoad) {
  ASSERT_EQ(shell("mkdir -p bin lib/rasterbench && cp \"$rasterbench\" bin && cp "
                  "'" RASTERBENCH_EXAMPLE_PLUGIN "' lib/rasterbench/divide.so && "
                  "cp dot.scene lib/rasterbench/broken.so")
                .status,
            0);
  const std::string verify = "bin/rasterbench verify --input dot.scene --kernel ";
  const Outcome narrow = shell(verify + "'*/div*'");
  EXPECT_THAT(narrow.output, HasSubstr("Passed: 2 exact"));
  EXPECT_THAT(narrow.errors, testing::Not(HasSubstr("broken")));
  const Outcome wide = shell(verify + "'line/*'");
  EXPECT_EQ(wide.status, 0);
  EXPECT_THAT(wide.errors, HasSubstr("Skipping the peer broken"));
  EXPECT_THAT(shell(verify + "line/devide").errors, HasSubstr("line/divide"));
  EXPECT_EQ(shell(verify + "line/divide --no-peers").status, 2);
}

}  // namespace
}  // namespace rasterbench::harness
