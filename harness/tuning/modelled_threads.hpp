#pragma once

#include <span>

#include "kernels/machine/workers.hpp"

namespace rasterbench::harness {

/// When the last of some tasks ends, if each free thread takes the next.
double finishing_time(std::span<const double> task_seconds, int threads);

/// Stands in for threads that the machine lacks. It runs the tasks one by one and times each. It
/// cannot see what real cores do to each other: share a cache, or wait for the same memory.
class ModelledThreads final : public kernels::Scheduler {
 public:
  /// `fork_seconds` is added for each doubling of threads, each time that tasks are handed out.
  explicit ModelledThreads(double fork_seconds) : fork_seconds_(fork_seconds) {}

  void run(int threads, int count, const kernels::Task& task) override;

  /// The wall time that `draw` would take on real threads. It must draw through this scheduler.
  double seconds_for(const std::function<void()>& draw);

 private:
  double fork_seconds_;
  double saved_seconds_ = 0;
};

}  // namespace rasterbench::harness
