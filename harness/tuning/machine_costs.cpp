#include "harness/tuning/machine_costs.hpp"

#include <algorithm>
#include <limits>
#include <random>

#include "datasets/workloads/lines.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/system/machine.hpp"
#include "harness/tuning/least_squares.hpp"
#include "harness/tuning/modelled_threads.hpp"
#include "kernels/machine/cpu.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/plan.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::size_t line_bytes = 64;
constexpr std::size_t page_bytes = 4096;
constexpr std::size_t largest_area = std::size_t{64} << 20;

/// Stores of one byte to a list of places, and the least time that one has taken.
struct StoreTrial {
  std::vector<std::uint32_t> offsets;
  double nanoseconds = std::numeric_limits<double>::infinity();

  /// To cache lines at random within `bytes`.
  explicit StoreTrial(std::size_t bytes) : offsets(1 << 18) {
    std::mt19937_64 random(bytes);
    for (std::uint32_t& offset : offsets)
      offset = static_cast<std::uint32_t>(random() % (bytes / line_bytes) * line_bytes);
  }

  void time(std::uint8_t* memory) {
    const bool prefetches = kernels::prefetches_pixels;
    for (int pass = 0; pass < 3; ++pass) {
      const Elapsed clock;
#pragma GCC unroll 8
      for (const std::uint32_t offset : offsets) {
        if (prefetches) __builtin_prefetch(memory + offset);
        *static_cast<volatile std::uint8_t*>(memory + offset) = 1;
      }
      nanoseconds =
          std::min(nanoseconds, 1e9 * clock.seconds() / static_cast<double>(offsets.size()));
    }
  }
};

kernels::MachineCosts measure_misses(double seconds) {
  const kernels::CacheSizes& caches = kernels::cache_sizes();
  const std::size_t beyond_second = std::min(8 * caches.second, largest_area / 2);
  const std::vector<std::size_t> areas = {caches.first / 2,  4 * caches.first, beyond_second / 16,
                                          beyond_second / 4, beyond_second,    largest_area};
  std::vector<StoreTrial> scattered;
  scattered.reserve(areas.size());
  for (const std::size_t bytes : areas) scattered.emplace_back(bytes);

  std::vector<std::uint8_t> memory(largest_area);
  const Elapsed clock;
  do {
    for (StoreTrial& trial : scattered) trial.time(memory.data());
  } while (clock.seconds() < seconds);

  std::vector<Observation> observations;
  for (std::size_t i = 0; i < areas.size(); ++i) {
    const auto share = [&](const kernels::MachineCosts& only) -> double {
      return kernels::miss_cost(only, caches, static_cast<float>(areas[i]));
    };
    observations.push_back(
        {{1, share({.miss_first = 1}), share({.miss_second = 1}), share({.miss_far = 1})},
         scattered[i].nanoseconds});
  }
  const std::vector<double> fitted = fit_costs(observations);
  return {.miss_first = static_cast<float>(fitted[1]),
          .miss_second = static_cast<float>(fitted[2]),
          .miss_far = static_cast<float>(fitted[3])};
}

/// Draws long lines on canvases that differ only in their stride.
void measure_conflicts(double seconds, kernels::MachineCosts& costs) {
  constexpr datasets::CanvasSize size = {1024, 1024};
  constexpr std::array<std::ptrdiff_t, 3> strides = {page_bytes + line_bytes,
                                                     page_bytes + page_bytes / 8, page_bytes};
  const datasets::PrimitiveList lines = datasets::random_lines(size, 1, 300);
  const kernels::Planning& planning = *lines.family().planning;
  const Canvas memory(2 * size.width, size.height, PixelFormat::rgba32);
  std::array<std::vector<double>, strides.size()> times;
  const Elapsed clock;
  do {
    for (std::size_t pass = 0; pass < 3 * strides.size(); ++pass) {
      const CanvasView canvas(memory.view().row(0), size.width, size.height, PixelFormat::rgba32,
                              strides[pass / 3]);
      const Elapsed one;
      planning.draw(canvas, lines.batch(), {supported_isas().back()}, {});
      times[pass / 3].push_back(one.seconds());
    }
  } while (clock.seconds() < seconds);
  const auto excess = [&](std::size_t index) {
    const double more = reports::quiet_time(times[index]) - reports::quiet_time(times[0]);
    return static_cast<float>(1e9 * std::max(more, 0.0)) /
           planning.estimate(memory.view(), lines.batch()).cache_lines;
  };
  costs.conflict_8 = excess(1);
  costs.conflict_1 = excess(2);
}

/// Draws points in 1, 2 and 64 bands. They are never cut, and their canvas fits the cache.
void measure_bands(double seconds, kernels::MachineCosts& costs) {
  constexpr datasets::CanvasSize size = {256, 512};
  constexpr std::array bands = {1, 2, 64};
  const datasets::PrimitiveList points = datasets::random_lines(size, 1, 0, 50'000);
  const kernels::Planning& planning = *points.family().planning;
  const Canvas canvas(size.width, size.height, PixelFormat::gray8);
  const Isa isa = supported_isas().back();
  std::array<std::vector<double>, bands.size()> times;
  const Elapsed clock;
  do {
    for (std::size_t pass = 0; pass < 3 * bands.size(); ++pass) {
      const Elapsed one;
      planning.draw(canvas.view(), points.batch(), {isa}, {.tiling = {.bands = bands[pass / 3]}});
      times[pass / 3].push_back(1e9 * one.seconds());
    }
  } while (clock.seconds() < seconds);
  std::vector<Observation> observations;
  for (std::size_t i = 1; i < bands.size(); ++i) {
    const kernels::Needs counts = kernels::needs_of(
        planning.estimate(canvas.view(), points.batch()), canvas.view(),
        {.machine = {.bin = 1, .scan = 1}}, isa, kernels::Loop::simd, {.bands = bands[i]});
    observations.push_back({{counts.binning, counts.scanning},
                            reports::quiet_time(times[i]),
                            1,
                            reports::quiet_time(times[0])});
  }
  const std::vector<double> fitted = fit_costs(observations);
  costs.bin = static_cast<float>(fitted[0]);
  costs.scan = static_cast<float>(fitted[1]);
}

/// How many nanoseconds longer `work` takes on two real threads than on two perfect ones.
double excess_on_two_threads(double seconds,
                             const std::function<void(const kernels::Execution&)>& work) {
  ModelledThreads perfect(0);
  const Isa isa = supported_isas().back();
  std::vector<double> real;
  std::vector<double> modelled;
  const Elapsed clock;
  do {
    for (int pass = 0; pass < 20; ++pass)
      real.push_back(perfect.seconds_for([&] { work({isa, 2}); }));
    for (int pass = 0; pass < 20; ++pass)
      modelled.push_back(perfect.seconds_for([&] { work({isa, 2, nullptr, &perfect}); }));
  } while (clock.seconds() < seconds);
  return 1e9 * (reports::quiet_time(real) - reports::quiet_time(modelled));
}

void measure_threads(double seconds, kernels::MachineCosts& costs) {
  // The tasks last long enough for the second thread to take one.
  const double fork = excess_on_two_threads(seconds / 2, [](const kernels::Execution& execution) {
    kernels::run_tasks(execution, 2, 2, [](int /*index*/) {
      for (const Elapsed clock; clock.seconds() < 10e-6;) continue;
    });
  });
  costs.fork = static_cast<float>(std::max(fork, 1.0));

  constexpr datasets::CanvasSize size = {640, 480};
  const datasets::PrimitiveList lines = datasets::random_lines(size, 1, 12);
  const Canvas canvas(size.width, size.height, PixelFormat::gray8);
  const double drawing =
      excess_on_two_threads(seconds / 2, [&](const kernels::Execution& execution) {
        lines.family().planning->draw(canvas.view(), lines.batch(), execution,
                                      {.tiling = {.threads = 2, .bands = 2}});
      });
  // Tasks are handed out twice: to find the rows, and to draw. Each thread reads half.
  const double each = 2 * (drawing - 2 * fork) / static_cast<double>(lines.size());
  costs.hand_over = static_cast<float>(std::max(each, 0.0));
}

}  // namespace

kernels::MachineCosts measure_machine(double seconds, const kernels::MachineCosts& usual) {
  kernels::MachineCosts costs = measure_misses(seconds / 3);
  measure_conflicts(seconds / 6, costs);
  measure_bands(seconds / 6, costs);
  costs.fork = usual.fork;
  costs.hand_over = usual.hand_over;
  if (usable_cores() > 1) measure_threads(seconds / 3, costs);
  return costs;
}

}  // namespace rasterbench::harness
