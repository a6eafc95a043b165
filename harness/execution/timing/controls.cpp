#include "harness/execution/timing/controls.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <concepts>
#include <limits>
#include <thread>

#include "harness/system/elapsed.hpp"
#include "harness/system/machine.hpp"
#include "reports/results/controls.hpp"

// Each loop takes a few tenths of a millisecond, as a fast kernel's pass does. This file is
// optimised in every build type, and its loops are aligned, so that the build does not move them.
namespace rasterbench::harness {
namespace {

/// 8 MB, like the default canvas in rgba32.
constexpr unsigned memory_bits = 21;
constexpr std::uint32_t memory_stores = 400'000;
constexpr int arithmetic_steps = 300'000;

/// Eight independent chains keep the core's units full, so that sharing the core shows.
[[gnu::noinline, gnu::aligned(64)]] void run_arithmetic() {
  std::array<std::uint64_t, 8> chains = {1, 2, 3, 4, 5, 6, 7, 8};
  for (int step = 0; step < arithmetic_steps; ++step) {
#pragma GCC unroll 8
    for (std::uint64_t& value : chains) {
      value += value >> 7U;
      // Keeps the compiler from dropping the loop or making vectors of it.
      asm volatile("" : "+r"(value));
    }
  }
}

/// Scattered stores, which is what a line's pixels are to the caches. No address waits for another.
[[gnu::noinline, gnu::aligned(64)]] void run_stores(volatile std::uint32_t* memory) {
  for (std::uint32_t store = 0; store < memory_stores; ++store) {
    memory[store * store * 0x9E3779B1U >> (32 - memory_bits)] = store;
  }
}

/// The best of `passes`, after one that warms up.
double time_loop(int passes, std::invocable auto pass) {
  pass();
  double best = std::numeric_limits<double>::infinity();
  for (; passes > 0; --passes) {
    const Elapsed clock;
    pass();
    best = std::min(best, clock.seconds());
  }
  return best;
}

/// The arithmetic loop on each of two threads at once. With two free cores it takes no longer than
/// on one.
double time_two_threads() {
  std::atomic<int> started = 0;
  std::atomic<int> finished = 0;
  std::thread helper([&] {
    for (int pass = 1;; ++pass) {
      while (started == pass - 1) std::this_thread::yield();
      if (started < 0) return;
      run_arithmetic();
      finished = pass;
    }
  });
  const double seconds = time_loop(1, [&] {
    const int pass = ++started;
    run_arithmetic();
    while (finished != pass) std::this_thread::yield();
  });
  started = -1;
  helper.join();
  return seconds;
}

}  // namespace

ControlLoops::ControlLoops() : memory_(std::size_t{1} << memory_bits) {}

std::map<std::string, double> ControlLoops::time() {
  std::map<std::string, double> seconds;
  seconds[reports::arithmetic_control] = time_loop(1, run_arithmetic);
  // The caches take several passes to settle on this memory.
  seconds[reports::memory_control] = time_loop(4, [this] { run_stores(memory_.data()); });
  if (usable_cpus() > 1) seconds[reports::threads_control] = time_two_threads();
  return seconds;
}

}  // namespace rasterbench::harness
