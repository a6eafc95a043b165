// The library works in its caller's oneTBB: it makes no arena, and keeps nothing of oneTBB's
// between calls. So the caller's limits hold, and tbb::finalize succeeds.

#include "kernels/machine/workers.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <vector>

#include "kernels/machine/float_mode.hpp"
#include "kernels/machine/quota.hpp"
#include "rasterbench/draw.hpp"

namespace rasterbench::kernels {
namespace {

constexpr auto parallelism = tbb::global_control::max_allowed_parallelism;

/// oneTBB gets one runner for each thread, so no more than `threads` take part in a larger arena.
/// Each runner has a run of the tasks as its own. From call to call, a core then mostly gets the
/// bands that are in its cache already. A runner that is done helps the others, from their far
/// ends.
void run_in_this_arena(int threads, int count, const Task& task) {
  const int runners = std::min(threads, count);
  std::vector<std::atomic_flag> taken(static_cast<std::size_t>(count));
  const auto run_if_free = [&](int index) {
    std::atomic_flag& flag = taken[static_cast<std::size_t>(index)];
    if (flag.test(std::memory_order_relaxed) || flag.test_and_set(std::memory_order_relaxed))
      return false;
    task(index);
    return true;
  };
  const auto first_of = [&](int runner) { return runner * count / runners; };
  const auto run = [&](int runner) {
    // oneTBB gives every runner, the caller too, the mode that the arena was made in.
    const DefaultFloatMode mode;
    for (int index = first_of(runner); index < first_of(runner + 1); ++index) run_if_free(index);
    for (int distance = 1; distance < runners; ++distance) {
      const int other = (runner + distance) % runners;
      // A runner's first task is left to it, so that every thread that was asked for gets one.
      int index = first_of(other + 1) - 1;
      while (index > first_of(other) && run_if_free(index)) --index;
    }
  };
  // While it waits, the caller must not pick up other work of its program's, which may draw too.
  // And if that work is cancelled, this drawing must still be finished.
  tbb::task_group_context own(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(0, runners, run, tbb::simple_partitioner(), own); });
}

class OversubscribingScheduler final : public Scheduler {
 public:
  explicit OversubscribingScheduler(int threads)
      : limit_(parallelism, max_threads), arena_(threads) {}

  void run(int threads, int count, const Task& task) override {
    arena_.execute([&] { run_in_this_arena(threads, count, task); });
  }

 private:
  tbb::global_control limit_;
  tbb::task_arena arena_;
};

}  // namespace

std::unique_ptr<Scheduler> oversubscribing_scheduler(int threads) {
  return std::make_unique<OversubscribingScheduler>(threads);
}

int available_threads() {
  static const int threads = std::min(tbb::info::default_concurrency(), quota_threads());
  return threads;
}

int usable_threads(const Execution& execution) {
  if (execution.threads == 1 || execution.scheduler != nullptr) return execution.threads;
  const std::size_t allowed = tbb::global_control::active_value(parallelism);
  return std::min({execution.threads, tbb::this_task_arena::max_concurrency(),
                   static_cast<int>(std::min<std::size_t>(allowed, max_threads))});
}

void run_tasks(const Execution& execution, int threads, int count, const Task& task) {
  if (threads == 1 || count == 1) {
    for (int index = 0; index < count; ++index) task(index);
  } else if (execution.scheduler != nullptr) {
    execution.scheduler->run(threads, count, task);
  } else {
    run_in_this_arena(threads, count, task);
  }
}

}  // namespace rasterbench::kernels
