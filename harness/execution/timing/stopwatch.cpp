#include "harness/execution/timing/stopwatch.hpp"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <stdexcept>
#include <string>
#include <vector>

// Google Benchmark runs one sample at a time here. Its own interleaving cannot be seeded, and its
// aggregates differ between versions, so the schedule and the statistics are ours.
namespace rasterbench::harness {
namespace {

/// A clock can tick too slowly to see one short pass, and stored times are above zero.
constexpr double shortest_seconds = 1e-10;

class SampleReporter final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      passes += run.iterations;
      seconds += run.real_accumulated_time;
    }
  }

  std::int64_t passes = 0;
  double seconds = 0;
};

/// Overrides the BENCHMARK_* environment variables that would skip, add or write out runs.
bool initialize_library() {
  static std::array<std::string, 5> flags = {"rasterbench", "--benchmark_list_tests=false",
                                             "--benchmark_dry_run=false",
                                             "--benchmark_out=", "--benchmark_min_warmup_time=0"};
  static std::array<char*, flags.size() + 1> arguments{};
  std::transform(flags.begin(), flags.end(), arguments.begin(),
                 [](std::string& flag) { return flag.data(); });
  int count = flags.size();
  benchmark::Initialize(&count, arguments.data());
  return true;
}

std::uint64_t page_faults_so_far() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_minflt + usage.ru_majflt);
}

void run_back_to_back(benchmark::State& state, Drawing& drawing) {
  for ([[maybe_unused]] auto pass : state) drawing.draw();
}

/// State::PauseTiming asks the system for CPU times, which would swamp a short pass.
void run_with_pauses(benchmark::State& state, Drawing& drawing,
                     const std::function<void()>& before_pass) {
  using Clock = std::chrono::steady_clock;
  for ([[maybe_unused]] auto pass : state) {
    before_pass();
    const Clock::time_point start = Clock::now();
    drawing.draw();
    state.SetIterationTime(std::chrono::duration<double>(Clock::now() - start).count());
  }
}

}  // namespace

Sample time_passes(Drawing& drawing, std::int64_t passes,
                   const std::function<void()>& before_pass) {
  [[maybe_unused]] static const bool initialized = initialize_library();

  benchmark::ClearRegisteredBenchmarks();
  std::uint64_t faults = 0;
  auto* sample = benchmark::RegisterBenchmark("sample", [&](benchmark::State& state) {
    const std::uint64_t earlier = page_faults_so_far();
    before_pass ? run_with_pauses(state, drawing, before_pass) : run_back_to_back(state, drawing);
    faults = page_faults_so_far() - earlier;
  });
  sample->Iterations(passes)->Repetitions(1);
  before_pass ? sample->UseManualTime() : sample->UseRealTime();

  SampleReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter, "sample");
  if (reporter.passes != passes) throw std::runtime_error("Google Benchmark skipped a sample");
  return {std::max(reporter.seconds / static_cast<double>(passes), shortest_seconds), faults};
}

}  // namespace rasterbench::harness
