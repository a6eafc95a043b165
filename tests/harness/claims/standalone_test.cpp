#include <cstdlib>

#include "harness/selection/discovery.hpp"
#include "harness/study/article/builds.hpp"
#include "harness/study/article/emulation.hpp"
#include "tests/harness/claims/fixtures.hpp"

namespace rasterbench::harness {
namespace {

std::size_t count_scalar_loops() {
  std::size_t count = 0;
  for (const char* family : {"line", "circle"}) {
    for (const kernels::Kernel& kernel : kernels::find_family(family).kernels) {
      if (kernel.technique == kernels::Technique::scalar) ++count;
    }
  }
  return count;
}

TEST(StandalonePlugin, EntersEveryScalarLoopAndKeepsItsPromises) {
  Executor executor({.isolates = false});
  const std::vector<Implementation> registry =
      executor.implementations({.plugins = {RASTERBENCH_LOOPS_PLUGIN}, .without_peers = true});
  require_builds(registry);
  std::size_t entered = 0;
  for (Race race : claims_races(registry)) {
    if (race.cases.front().implementation.role != reports::Role::plugin) continue;
    race.recipe.params = {{"batch", 100.0}};
    for (const Row& row : rows_of(executor.verify(race, nullptr))) {
      const std::string name = row.kernel.substr(0, row.kernel.find('@'));
      const bool is_exact = registered_kernel(row.family, name).promise == kernels::Promise::exact;
      EXPECT_EQ(row.promise, is_exact ? "exact" : "near") << row.kernel;
      EXPECT_NE(row.check.status, Status::failed) << row.kernel;
      ++entered;
    }
  }
  EXPECT_EQ(entered, count_scalar_loops());
}

TEST(CachedLines, FitTheCacheAndKeepOffTheBorder) {
  const std::vector<Implementation> registry = Registry().all();
  int races = 0;
  for (const Race& race : claims_races(registry)) {
    if (race.recipe.name != "lines-cached") continue;
    ++races;
    const datasets::Workload workload = workload_of(race);
    EXPECT_LE(4 * workload.canvas.area(), 32 * 1024);
    const kernels::Rect inner =
        kernels::Rect{0, 0, workload.canvas.width, workload.canvas.height}.grown(-1);
    const std::span<const Line> lines = workload.primitives.batch().as<Line>();
    EXPECT_TRUE(std::all_of(lines.begin(), lines.end(), [&inner](const Line& line) {
      return inner.contains(line.from.x, line.from.y) && inner.contains(line.to.x, line.to.y);
    }));
  }
  EXPECT_EQ(races, 4);
}

/// Puts a script in QEMU's place. It runs the program natively, after `body`.
class EmulatedLoops : public ProgramTest {
 protected:
  std::vector<EmulatedCount> count_with(const std::string& body) {
    write("qemu-arm", "#!/bin/sh\n[ $1 = -h ] && exit\nshift 5\n" + body + "\nexec \"$@\"\n");
    std::filesystem::permissions(folder / "qemu-arm", std::filesystem::perms::owner_all);
    setenv("PATH", (folder.string() + ":" + path_).c_str(), 1);
    return count_emulated(RASTERBENCH_EMULATED_LOOPS);
  }

  void TearDown() override {
    setenv("PATH", path_.c_str(), 1);
    ProgramTest::TearDown();
  }

 private:
  std::string path_ = std::getenv("PATH");
};

TEST_F(EmulatedLoops, AreCheckedAndCountedWithoutTheirStartUp) {
  // The log has 500 lines, and 100 for each bit in a pass. In midpoint's place, dda draws.
  const std::vector<EmulatedCount> counts = count_with(
      "seq $((500 + 100 * $3 * $4)) >&2\n"
      "[ $2 != line/midpoint ] || exec \"$1\" line/dda $3 $4 $5 $6 \"$7\"");
  ASSERT_EQ(counts.size(), count_scalar_loops() + 12);
  for (const EmulatedCount& count : counts) {
    SCOPED_TRACE(count.kernel);
    EXPECT_EQ(count.has_right_pixels, count.family != "line" || count.kernel != "midpoint");
    // 50 lines have about 3,200 pixels.
    if (count.family == "line") {
      EXPECT_NEAR(count.instructions_per_pixel * 32 / count.bits, 1, 0.1);
    }
  }
}

TEST_F(EmulatedLoops, ThatDoNotRunOrAreNotLoggedAreErrors) {
  for (const auto& [body, message] :
       {std::pair("exit 3", "drew no canvas under qemu-arm (exit status 3)"),
        std::pair("", "logged no instructions")}) {
    const auto count = [this, script = body] { count_with(script); };
    EXPECT_THAT(count, testing::ThrowsMessage<Error>(HasSubstr(message)));
  }
}

}  // namespace
}  // namespace rasterbench::harness
