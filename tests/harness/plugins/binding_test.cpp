#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

TEST(CpusWithinReach, AreThoseOfTheBoundThreadsAndAFreeCaller) {
  using Threads = std::vector<std::vector<int>>;
  const std::vector<int> all = {0, 1, 2, 3};
  EXPECT_EQ(cpus_within_reach(all, all, Threads{all, all}), 4);
  EXPECT_EQ(cpus_within_reach(all, all, Threads{all, {1}}), 4);
  EXPECT_EQ(cpus_within_reach(all, all, Threads{all, {0}, {0}, {0}}), 2);
  EXPECT_EQ(cpus_within_reach(all, {0}, Threads{{0}, all}), 1);
  EXPECT_EQ(cpus_within_reach(all, {0}, Threads{{0}, {1}, {2}, all}), 3);
}

#ifdef RASTERBENCH_OPENMP_PLUGIN
class BindingTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    if (usable_cpus() < 2) GTEST_SKIP() << "there is one CPU";
  }

  /// The plug-in's kernel draws first on one canvas, and ours after it on the next.
  Outcome race(const std::string& setting, const std::string& kernel) {
    return shell(setting +
                 " \"$rasterbench\" run --no-peers --plugin '" RASTERBENCH_OPENMP_PLUGIN
                 "' --workload lines-64 --canvas 120x90 --canvas 90x120 --pixel-format gray8"
                 " --threads 2 --repetitions 1 --out out --kernel line/tiles --kernel " +
                 kernel);
  }

  /// Each row's kernel, and its CPUs if they are too few.
  std::vector<std::string> cpus_of_rows() {
    std::vector<std::string> rows;
    for (const Row& row : reports::read_results(folder / "out").rows)
      rows.push_back(row.kernel + (row.cpus ? " on " + std::to_string(*row.cpus) : ""));
    return rows;
  }
};

TEST_F(BindingTest, LoadingOpenMpTakesNoCpuFromAnyRow) {
  for (const char* setting : {"OMP_PROC_BIND=true", "OMP_PLACES=threads"}) {
    const Outcome outcome = race(setting, "line/team");
    ASSERT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
    EXPECT_THAT(cpus_of_rows(), ElementsAre("tiles", "team", "tiles", "team"));
  }
}

TEST_F(BindingTest, ARowThatLacksItsCpusSaysSo) {
  const Outcome outcome = race("", "line/bound");
  ASSERT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
  EXPECT_THAT(cpus_of_rows(), ElementsAre("tiles", "bound on 1", "tiles", "bound on 1"));
  EXPECT_THAT(outcome.output, HasSubstr("Some rows had fewer CPUs than threads."));
  EXPECT_THAT(contents_of(folder / "out/report.html"), HasSubstr("bound ran 2 threads on 1 CPU"));
  EXPECT_THAT(program("report out --format csv").output, HasSubstr(",1\n"));

  ASSERT_EQ(race("", "line/team --pin " + std::to_string(os::allowed_cpus().front())).status, 1);
  EXPECT_THAT(cpus_of_rows(), testing::Contains("tiles on 1"));
}
#endif

}  // namespace
}  // namespace rasterbench::harness
