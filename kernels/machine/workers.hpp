#pragma once

#include <functional>
#include <memory>

#include "kernels/core/kernel.hpp"

namespace rasterbench::kernels {

using Task = std::function<void(int index)>;

/// Runs a call's tasks in place of the caller's oneTBB arena.
class Scheduler {
 public:
  virtual ~Scheduler() = default;
  /// As run_tasks().
  virtual void run(int threads, int count, const Task& task) = 0;
};

/// Runs tasks on up to `threads` real threads, however few the cores. It lifts oneTBB's cap of one
/// thread a core for as long as it lives, so it is for benchmarks and tests.
std::unique_ptr<Scheduler> oversubscribing_scheduler(int threads);

/// How many threads "every core" means for this process: its CPUs, within its cgroup's quota.
int available_threads();

/// As many of the execution's threads as the calling thread's arena has room for.
int usable_threads(const Execution& execution);

/// Calls `task` for 0 to count - 1 on at most `threads` threads, and returns when all have ended.
/// No thread idles while a task waits.
void run_tasks(const Execution& execution, int threads, int count, const Task& task);

}  // namespace rasterbench::kernels
