#include <chrono>
#include <set>
#include <thread>

#include "harness/execution/timing/measure.hpp"
#include "harness/execution/timing/stopwatch.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::string_view one_line = "canvas 33 8\nline 0 0 7 0";

void sleep_a_millisecond() { std::this_thread::sleep_for(std::chrono::milliseconds(1)); }

/// How many passes and how many samples `budget` gives a kernel whose pass takes `milliseconds`.
std::pair<int, std::size_t> passes_and_samples(int milliseconds, const Budget& budget) {
  int passes = 0;
  const Implementation sleeper = line_implementation(Promise::exact, [&](const DrawCall&) {
    ++passes;
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
  });
  const Race race = race_on(workload_of(one_line), PixelFormat::gray8, {{&sleeper}});
  const std::size_t samples = Runner(race).time(race.cases.front(), 8, budget).size();
  return {passes, samples};
}

TEST(Timing, WarmsUpAndThenTakesTheSamplesThatTheBudgetAllows) {
  EXPECT_EQ(passes_and_samples(1, {.samples = 3}), std::pair(4, std::size_t{3}));
  EXPECT_EQ(passes_and_samples(25, {.samples = 2}), std::pair(3, std::size_t{2}));
  EXPECT_EQ(passes_and_samples(1, {.samples = 3, .most_seconds = 0}).second, 1);
  EXPECT_EQ(passes_and_samples(25, {.samples = 3, .most_seconds = 0}),
            std::pair(1, std::size_t{1}));
}

TEST(Timing, GivesARacesCasesOneAlignedCanvasWithPackedRows) {
  std::set<std::pair<std::uintptr_t, std::ptrdiff_t>> canvases;
  const Implementation kernel =
      line_implementation(Promise::exact, [&canvases](const DrawCall& task) {
        canvases.emplace(reinterpret_cast<std::uintptr_t>(task.canvas.row(0)),
                         task.canvas.stride());
      });
  const Race race = race_on(workload_of(one_line), PixelFormat::rgba32, {{&kernel}, {&kernel}});
  Runner runner(race);
  for (const Case& the_case : race.cases) runner.time(the_case, 8, {});
  ASSERT_EQ(canvases.size(), 1);
  EXPECT_EQ(canvases.begin()->first % 64, 0);
  EXPECT_EQ(canvases.begin()->second, 33 * 4);
}

TEST(Timing, CountsWallTimeForExactlyThePassesAsked) {
  const datasets::Workload workload = workload_of(one_line);
  const Canvas canvas(1, 1, PixelFormat::gray8);
  int passes = 0;
  int pauses = 0;
  FunctionDrawing sleeper(
      [&passes](const DrawCall&) {
        ++passes;
        sleep_a_millisecond();
      },
      {canvas.view(), workload.primitives.batch()});
  EXPECT_GE(time_passes(sleeper, 3, {}), 0.001);
  EXPECT_GE(time_passes(sleeper, 4, [&pauses] { ++pauses; }), 0.001);
  EXPECT_EQ(passes, 7);
  EXPECT_EQ(pauses, 4);
}

TEST(Timing, LeavesRestoringOutOfTheTime) {
  using Clock = std::chrono::steady_clock;
  const datasets::Workload workload = workload_of(one_line);
  const Canvas canvas(1, 1, PixelFormat::gray8);
  FunctionDrawing idle([](const DrawCall&) {}, {canvas.view(), workload.primitives.batch()});
  const Clock::time_point start = Clock::now();
  const double timed = 20 * time_passes(idle, 20, sleep_a_millisecond);
  EXPECT_LE(timed, std::chrono::duration<double>(Clock::now() - start).count() - 0.020);
}

TEST(Timing, RestoresTheBackdropBeforeEveryPass) {
  datasets::Workload workload = workload_of(one_line);
  workload.backdrop = datasets::parse_scene("color 7\nrect 0 0 4 4").lists;
  std::set<int> first_pixels;
  const Implementation implementation =
      line_implementation(Promise::exact, [&first_pixels](const DrawCall& task) {
        first_pixels.insert(*task.canvas.row(0));
        draw_correctly(task);
      });
  const Race race = race_on(workload, PixelFormat::gray8, {{&implementation}});
  EXPECT_EQ(Runner(race).time(race.cases.front(), 8, {}).size(), 3);
  EXPECT_THAT(first_pixels, ElementsAre(7));
}

/// Draws on a copy of the canvas, as a library with its own surface does.
class OwnSurface final : public Drawing {
 public:
  OwnSurface(const DrawCall& task, std::set<int>& first_pixels)
      : task_(task), surface_(33, 8, PixelFormat::gray8), first_pixels_(first_pixels) {}

  void load() override { surface_.copy_from(task_.canvas); }
  void draw() override {
    first_pixels_.insert(*surface_.view().row(0));
    draw_reference(surface_.view(), task_.batch);
  }
  void read_back() override {
    for (int y = 0; y < 8; ++y) std::memcpy(task_.canvas.row(y), surface_.view().row(y), 33);
  }

 private:
  DrawCall task_;
  Canvas surface_;
  std::set<int>& first_pixels_;
};

TEST(Timing, ReloadsAndReadsBackAnOwnSurface) {
  std::set<int> first_pixels;
  Implementation implementation = line_implementation(Promise::exact, draw_correctly);
  implementation.prepare = [&first_pixels](const DrawCall& task) {
    return std::make_unique<OwnSurface>(task, first_pixels);
  };
  datasets::Workload workload = workload_of(one_line);
  workload.backdrop = datasets::parse_scene("color 7\nrect 0 0 4 4").lists;
  const Race race = race_on(workload, PixelFormat::gray8, {{&implementation}});
  EXPECT_EQ(verify_race(race, nullptr).at(0).check.status, Status::exact);
  Runner(race).time(race.cases.front(), 8, {});
  EXPECT_THAT(first_pixels, ElementsAre(7));
}

}  // namespace
}  // namespace rasterbench::harness
