#include <sys/mman.h>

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

Job job_on(const datasets::Workload& workload) {
  return {workload.primitives.batch(), 33, 8, PixelFormat::gray8};
}

std::vector<Sample> samples_of(const LoadedImplementation& implementation, const Job& job,
                               const Budget& budget = {}) {
  Canvas canvas = job.make_canvas();
  Pass pass(job, canvas, 8, {&implementation});
  return measure(pass, budget);
}

/// One line on a backdrop whose first pixel is 7.
struct JobWithBackdrop {
  JobWithBackdrop() {
    backdrop.fill(7);
    job.backdrop = backdrop.view();
  }

  datasets::Workload workload = workload_of(one_line);
  Job job = job_on(workload);
  Canvas backdrop = job.make_canvas();
};

/// How many passes and how many samples `budget` gives a kernel whose pass takes `milliseconds`.
std::pair<int, std::size_t> passes_and_samples(int milliseconds, const Budget& budget) {
  int passes = 0;
  const LoadedImplementation sleeper = line_implementation(Promise::exact, [&](const DrawCall&) {
    ++passes;
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
  });
  const std::size_t samples = samples_of(sleeper, job_on(workload_of(one_line)), budget).size();
  return {passes, samples};
}

TEST(Timing, WarmsUpAndThenTakesTheSamplesThatTheBudgetAllows) {
  EXPECT_EQ(passes_and_samples(1, {.samples = 3}), std::pair(4, std::size_t{3}));
  EXPECT_EQ(passes_and_samples(25, {.samples = 2}), std::pair(3, std::size_t{2}));
  EXPECT_EQ(passes_and_samples(1, {.samples = 3, .most_seconds = 0}).second, 1);
  EXPECT_EQ(passes_and_samples(25, {.samples = 3, .most_seconds = 0}),
            std::pair(1, std::size_t{1}));
}

void touch_a_new_page() {
  void* const page = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  ASSERT_NE(page, MAP_FAILED);
  *static_cast<volatile char*>(page) = 1;
  munmap(page, 1);
}

TEST(Timing, TakesASampleAgainIfItTouchedNewMemory) {
  const auto faults_with = [](int touching_passes) {
    const LoadedImplementation kernel = line_implementation(Promise::exact, [&](const DrawCall&) {
      if (touching_passes-- > 0) touch_a_new_page();
      std::this_thread::sleep_for(std::chrono::milliseconds(3));
    });
    std::vector<std::uint64_t> faults;
    for (const Sample& sample : samples_of(kernel, job_on(workload_of(one_line)),
                                           {.sample_seconds = 0, .samples = 2, .settles = true}))
      faults.push_back(sample.page_faults);
    return faults;
  };
  EXPECT_THAT(faults_with(2), ElementsAre(0, 0));
  EXPECT_THAT(faults_with(99), testing::AllOf(testing::SizeIs(4), testing::Each(testing::Ge(1))));
}

TEST(Timing, PadsTheRowsOfASweptCanvasForTheCheckAndTheTimeAlike) {
  std::set<std::ptrdiff_t> strides;
  SceneExecutor executor(one_line);
  executor.here().registry.add(line_implementation(Promise::exact, [&](const DrawCall& task) {
    strides.insert(task.canvas.stride());
    draw_correctly(task);
  }));
  const Races races = executor.races({.kernels = {{"line/on-trial"}},
                                      .formats = {PixelFormat::gray8},
                                      .sweeps = {{Parameter::padding, {1000.0}}}});
  const std::vector<CaseRow> verified = executor.verify(races.at(0), nullptr);
  EXPECT_EQ(verified.at(0).row.check.status, Status::exact);
  EXPECT_THAT(strides, testing::Contains(1033));
  strides.clear();
  executor.time(verified.at(0), {});
  EXPECT_THAT(strides, ElementsAre(1033));
}

TEST(Timing, GivesARacesCasesOneAlignedCanvasWithPackedRows) {
  std::set<std::pair<std::uintptr_t, std::ptrdiff_t>> canvases;
  LoadedImplementation kernel =
      line_implementation(Promise::exact, [&canvases](const DrawCall& task) {
        canvases.emplace(reinterpret_cast<std::uintptr_t>(task.canvas.row(0)),
                         task.canvas.stride());
      });
  SceneExecutor executor(one_line);
  for (const char* name : {"on-trial", "on-trial-too"}) {
    kernel.name = name;
    executor.here().registry.add(kernel);
  }
  const Races races =
      executor.races({.kernels = {{"line/on-*"}}, .formats = {PixelFormat::rgba32}});
  ASSERT_EQ(races.at(0).cases.size(), 2);
  for (const CaseRow& entry : case_rows(races)) executor.time(entry, {});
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
  EXPECT_GE(time_passes(sleeper, 3, {}).seconds, 0.001);
  EXPECT_GE(time_passes(sleeper, 4, [&pauses] { ++pauses; }).seconds, 0.001);
  EXPECT_EQ(passes, 7);
  EXPECT_EQ(pauses, 4);
}

TEST(Timing, LeavesRestoringOutOfTheTime) {
  using Clock = std::chrono::steady_clock;
  const datasets::Workload workload = workload_of(one_line);
  const Canvas canvas(1, 1, PixelFormat::gray8);
  FunctionDrawing idle([](const DrawCall&) {}, {canvas.view(), workload.primitives.batch()});
  const Clock::time_point start = Clock::now();
  const double timed = 20 * time_passes(idle, 20, sleep_a_millisecond).seconds;
  EXPECT_LE(timed, std::chrono::duration<double>(Clock::now() - start).count() - 0.020);
}

TEST(Timing, RestoresTheBackdropBeforeEveryPass) {
  const JobWithBackdrop drawn;
  std::set<int> first_pixels;
  const LoadedImplementation implementation =
      line_implementation(Promise::exact, [&first_pixels](const DrawCall& task) {
        first_pixels.insert(*task.canvas.row(0));
        draw_correctly(task);
      });
  EXPECT_EQ(samples_of(implementation, drawn.job).size(), 3);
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
  LoadedImplementation implementation = line_implementation(Promise::exact, draw_correctly);
  implementation.prepare = [&first_pixels](const DrawCall& task) {
    return std::make_unique<OwnSurface>(task, first_pixels);
  };
  const JobWithBackdrop drawn;
  EXPECT_EQ(Verifier(drawn.job, 8).check({&implementation}).value().status, Status::exact);
  samples_of(implementation, drawn.job);
  EXPECT_THAT(first_pixels, ElementsAre(7));
}

}  // namespace
}  // namespace rasterbench::harness
