// The library in a process whose floating-point mode or locale is not the default.
// early_and_late.cpp has the process that is starting or ending.

#include <gmock/gmock.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>
#include <fstream>
#include <limits>
#include <locale>
#include <optional>

#include "kernels/core/memory.hpp"
#include "kernels/machine/quota.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/profile_file.hpp"
#include "rasterbench/profile.hpp"
#include "tests/kernels/float_states.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

/// Three threads that all run in `state`, as a host's arena does if it was made in that state.
class HostArena {
 public:
  explicit HostArena(const FloatState& state) {
    keeps_state(state, [this] { arena_.initialize(); });
  }

  void execute(const std::function<void()>& work) { arena_.execute(work); }

 private:
  tbb::global_control limit_{tbb::global_control::max_allowed_parallelism, 3};
  tbb::task_arena arena_{3};
};

using DrawWith = std::function<void(const CanvasView&, const DrawOptions&)>;

/// Every kernel must set the bytes that it sets in the default mode, and an exact one the
/// reference's.
void expect_same_bytes_in_every_state(const Family& family, const TestCanvas& start,
                                      const DrawWith& draw_with) {
  const auto drawn_by = [&](const DrawOptions& options) {
    TestCanvas canvas = start;
    draw_with(canvas.view(), options);
    return canvas;
  };
  const TestCanvas reference = drawn_by({.kernel = "reference"});
  for (const FloatState& state : float_states) {
    HostArena arena(state);
    for (const Variant& variant : all_variants(family)) {
      const Kernel& kernel = *variant.kernel;
      for (const int threads : {1, 3}) {
        if (threads > 1 && !heeds_threads(kernel.technique)) continue;
        const DrawOptions options = {kernel.name, variant.execution.isa, threads};
        TestCanvas canvas = start;
        bool is_kept = false;
        arena.execute(
            [&] { is_kept = keeps_state(state, [&] { draw_with(canvas.view(), options); }); });
        ASSERT_TRUE(is_kept) << variant << " changed " << state.name;
        ASSERT_TRUE(
            canvas.matches(kernel.promise == Promise::exact ? reference : drawn_by(options)))
            << variant << ", " << state.name;
      }
    }
  }
}

template <FamilyMember P>
void expect_same_bytes_in_every_state(const TestCanvas& start, const std::vector<P>& batch) {
  expect_same_bytes_in_every_state(family_of<P>(), start,
                                   [&batch](const CanvasView& canvas, const DrawOptions& options) {
                                     draw(canvas, batch, options);
                                   });
}

template <class P>
class AnyFloatMode : public ::testing::Test {};
TYPED_TEST_SUITE(AnyFloatMode, PlannedShapes, );

TYPED_TEST(AnyFloatMode, ChangesNoByteAndIsKept) {
  ShapeMaker maker(31);
  for (const PixelFormat format : pixel_formats) {
    const Layout layout = {150, 120, format, 3};
    std::vector<TypeParam> batch;
    for (const int size : {900, 120, 30, 6}) {
      const auto some = maker.batch<TypeParam>(size > 100 ? 4 : 40, layout, size);
      batch.insert(batch.end(), some.begin(), some.end());
    }
    expect_same_bytes_in_every_state(TestCanvas(layout), batch);
  }
}

TEST(HostFloatMode, ChangesNoSeedFill) {
  const Layout layout = {150, 120};
  std::vector<Circle> walls = ShapeMaker(32).batch<Circle>(12, layout, 40);
  for (Circle& wall : walls) wall.color = gray(9);
  const TestCanvas start = drawn_by_reference(TestCanvas(layout), walls);
  expect_same_bytes_in_every_state(start, std::vector{FloodFill{{70, 60}, gray(5)}});
  expect_same_bytes_in_every_state(start, std::vector{BoundaryFill{{70, 60}, gray(5), gray(9)}});
}

// With the default options, a single line takes a way of its own.
TEST(HostFloatMode, ChangesNoSingleLine) {
  const Layout layout = {1024, 300};
  for (const Point end : {Point{17, 5}, {2, -1}, {300, 71}, {3, 290}, {1000, 299}, {5000, 777}}) {
    const Line line = {{0, 0}, end, gray(200)};
    const TestCanvas expected = drawn_by_reference(TestCanvas(layout), std::vector{line});
    for (const FloatState& state : float_states) {
      TestCanvas canvas(layout);
      EXPECT_TRUE(keeps_state(state, [&] { draw(canvas.view(), line); })) << state.name;
      EXPECT_TRUE(canvas.matches(expected)) << state.name << ", to x = " << end.x;
    }
  }
}

TEST(HostFloatMode, ReachesNoTaskOnAnyThread) {
  std::fesetenv(FE_DFL_ENV);
  const auto vector_mode = [] { return float_registers().first & 0xFFFF'FFC0; };
  const auto usual = vector_mode();
  for (const FloatState& state : float_states) {
    std::atomic<int> arrived = 0;
    std::atomic<int> in_usual_mode = 0;
    HostArena(state).execute([&] {
      run_tasks({}, 3, 3, [&](int /*index*/) {
        if (vector_mode() == usual) ++in_usual_mode;
        // No task ends before all have begun, so each has a thread of its own.
        for (++arrived; arrived < 3;) usleep(100);
      });
    });
    EXPECT_EQ(in_usual_mode, 3) << state.name;
  }
}

TEST(HostFloatMode, IsKeptWhenAPrimitiveIsRefused) {
  TestCanvas canvas({20, 20});
  const Arc arc = {{5, 5}, 3, std::numeric_limits<double>::quiet_NaN(), 90};
  for (const FloatState& state : float_states) {
    std::string error;
    EXPECT_TRUE(keeps_state(state, [&] { error = error_of([&] { draw(canvas.view(), arc); }); }));
    EXPECT_THAT(error, ::testing::HasSubstr("start")) << state.name;
  }
}

TEST(Scratch, IsKeptUntilItIsTooSmallOrTrimmed) {
  trim_scratch(ScratchUse::blocks, 0);
  const Scratch first = thread_scratch(ScratchUse::blocks, 1000);
  EXPECT_TRUE(first.is_new);
  EXPECT_EQ(reinterpret_cast<std::uintptr_t>(first.memory) % 64, 0);
  std::fill_n(first.memory, 1000, 7);
  EXPECT_EQ(*static_cast<std::uint8_t*>(zeroed_scratch(1000)), 0);

  trim_scratch(ScratchUse::blocks, 1000);
  EXPECT_EQ(thread_scratch(ScratchUse::blocks, 10).memory, first.memory);
  EXPECT_FALSE(thread_scratch(ScratchUse::blocks, 1000).is_new);
  EXPECT_TRUE(thread_scratch(ScratchUse::blocks, 1001).is_new);
  trim_scratch(ScratchUse::blocks, 1000);
  EXPECT_TRUE(thread_scratch(ScratchUse::blocks, 10).is_new);
}

/// As French has them: 200 000,5.
struct FrenchNumbers : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return ' '; }
  std::string do_grouping() const override { return "\3"; }
};

class HostFiles : public ::testing::Test {
 protected:
  void TearDown() override {
    std::locale::global(std::locale::classic());
    std::filesystem::remove_all(root);
  }

  void write(const std::string& name, std::string_view text) const {
    std::filesystem::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  }

  std::filesystem::path root = ::testing::TempDir() + "host-" + std::to_string(getpid());
};

TEST_F(HostFiles, TheQuotaIsReadAlikeInAnyLocale) {
  write("proc/self/cgroup", "0::/\n");
  write("sys/fs/cgroup/cpu.max", "200000 100000\n");
  std::locale::global(std::locale(std::locale::classic(), new FrenchNumbers));
  EXPECT_EQ(cpu_quota(root), 2.0);
}

TEST_F(HostFiles, AProfileIsReadAlikeInAnyFloatMode) {
  write("profile", "rasterbench-profile 1\nfork 0.1\nmiss-far 0.7\nend\n");
  const std::filesystem::path file = root / "profile";
  for (const FloatState& state : float_states) {
    std::optional<CostProfile> profile;
    EXPECT_TRUE(keeps_state(state, [&] { profile.emplace(file); })) << state.name;
    EXPECT_EQ(costs_in(*profile)->machine.fork, 0.1F) << state.name;
    EXPECT_EQ(costs_in(*profile)->machine.miss_far, 0.7F) << state.name;
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
