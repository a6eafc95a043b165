#include "harness/tuning/modelled_threads.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {

double finishing_time(std::span<const double> task_seconds, int threads) {
  std::vector<double> busy_until(static_cast<std::size_t>(threads));
  for (const double seconds : task_seconds)
    *std::min_element(busy_until.begin(), busy_until.end()) += seconds;
  return *std::max_element(busy_until.begin(), busy_until.end());
}

void ModelledThreads::run(int threads, int count, const kernels::Task& task) {
  const Elapsed whole;
  std::vector<double> seconds;
  for (int index = 0; index < count; ++index) {
    const Elapsed clock;
    task(index);
    seconds.push_back(clock.seconds());
  }
  const double forks = std::ceil(std::log2(std::min(threads, count)));
  const double modelled = finishing_time(seconds, threads) + forks * fork_seconds_;
  saved_seconds_ += whole.seconds() - modelled;
}

double ModelledThreads::seconds_for(const std::function<void()>& draw) {
  saved_seconds_ = 0;
  const Elapsed clock;
  draw();
  return clock.seconds() - saved_seconds_;
}

}  // namespace rasterbench::harness
