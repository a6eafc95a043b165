// The library inside a program that has its own plans for oneTBB and for the machine.

#include <gtest/gtest.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <fstream>
#include <mutex>
#include <thread>

#include "kernels/machine/caches.hpp"
#include "kernels/machine/quota.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/plan.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

constexpr Layout workers_layout = {300, 300};

void draw_on_many_threads() {
  TestCanvas canvas(workers_layout);
  draw(canvas.view(), ShapeMaker(1).batch<Line>(5000, workers_layout, 30),
       {.kernel = "tiles", .threads = 200});
}

TEST(Workers, PlansForNoMoreThreadsThanTheCallersArenaOrLimitAllows) {
  TestCanvas canvas(workers_layout);
  const auto lines = ShapeMaker(1).batch<Line>(5000, workers_layout, 30);
  const auto planned = [&] {
    return find_kernel(family_of<Line>(), "tiles")
        .plan(canvas.view(), Batch(std::span(lines)), {Isa::baseline, 8})
        .tiling.threads;
  };
  const tbb::global_control many(tbb::global_control::max_allowed_parallelism, 64);
  EXPECT_EQ(tbb::task_arena(1).execute(planned), 1);
  EXPECT_EQ(tbb::task_arena(3).execute(planned), 3);
  EXPECT_EQ(tbb::task_arena(20).execute(planned), 8);
  const tbb::global_control few(tbb::global_control::max_allowed_parallelism, 1);
  EXPECT_EQ(planned(), 1);
}

TEST(Workers, RunsEachTaskOnceInTheCallersArenaOnNoMoreThreadsThanAsked) {
  const tbb::global_control many(tbb::global_control::max_allowed_parallelism, 64);
  std::mutex mutex;
  std::set<std::thread::id> threads;
  std::multiset<int> tasks;
  tbb::task_arena(7).execute([&] {
    run_tasks({}, 3, 40, [&](int index) {
      std::this_thread::sleep_for(std::chrono::microseconds(200));
      const std::scoped_lock lock(mutex);
      threads.insert(std::this_thread::get_id());
      tasks.insert(index);
      EXPECT_EQ(tbb::this_task_arena::max_concurrency(), 7);
    });
  });
  EXPECT_LE(threads.size(), 3U);
  EXPECT_EQ(tasks.size(), 40U);
  for (int index = 0; index < 40; ++index) EXPECT_EQ(tasks.count(index), 1U);
}

TEST(Workers, MayBeCalledFromTheCallersOwnTasks) {
  const auto circles = ShapeMaker(2).batch<Circle>(500, workers_layout, 40);
  const TestCanvas expected = drawn_by_reference(TestCanvas(workers_layout), circles);
  tbb::parallel_for(0, 12, [&](int /*index*/) {
    TestCanvas canvas(workers_layout);
    draw(canvas.view(), circles, {.kernel = "blocks"});
    EXPECT_TRUE(canvas.matches(expected));
  });
}

TEST(Workers, FinishesItsTasksWhenTheCallersAreCancelled) {
  std::atomic<int> done = 0;
  tbb::task_group group;
  group.run_and_wait([&] {
    group.cancel();
    run_tasks({}, 2, 10, [&](int /*index*/) { ++done; });
  });
  EXPECT_EQ(done, 10);
}

TEST(Workers, MakesOneTbbPrintNoWarning) {
  ::testing::internal::CaptureStderr();
  draw_on_many_threads();
  EXPECT_EQ(::testing::internal::GetCapturedStderr(), "");
}

// CTest gives each test a process of its own. In one with others, their threads may still be
// ending.
TEST(Workers, LetsOneTbbBeFinalizedAndDrawsAgainAfterwards) {
  for (int round = 0; round < 2; ++round) {
    tbb::task_scheduler_handle handle(tbb::attach{});
    draw_on_many_threads();
    EXPECT_TRUE(tbb::finalize(handle, std::nothrow));
  }
}

TEST(Workers, TakesOnlyTheThreadsThatAQuotaCanKeepBusy) {
  EXPECT_EQ(threads_within(std::nullopt), max_threads);
  EXPECT_EQ(threads_within(0.3), 1);
  EXPECT_EQ(threads_within(2.5), 2);
  EXPECT_EQ(threads_within(1e30), max_threads);
}

TEST(Workers, ReadsTheCacheSizesThatLinuxListsForArm) {
  const std::filesystem::path root = ::testing::TempDir() + "caches-" + std::to_string(getpid());
  const auto list = [&](int index, int level, const char* type, const char* size) {
    const auto folder = root / ("sys/devices/system/cpu/cpu0/cache/index" + std::to_string(index));
    std::filesystem::create_directories(folder);
    std::ofstream(folder / "level") << level << '\n';
    std::ofstream(folder / "type") << type << '\n';
    std::ofstream(folder / "size") << size << '\n';
  };
  list(0, 1, "Data", "64K");
  list(1, 1, "Instruction", "32K");
  EXPECT_EQ(listed_cache_sizes(root.string()), std::nullopt);
  list(2, 2, "Unified", "2048K");
  list(3, 3, "Unified", "32M");
  EXPECT_EQ(listed_cache_sizes(root.string()), (CacheSizes{65'536, 2'097'152}));
  std::filesystem::remove_all(root);
}

}  // namespace
}  // namespace rasterbench::kernels::testing
