#include "harness/system/jobs.hpp"

#include <atomic>
#include <future>
#include <vector>

namespace rasterbench::harness {

void run_jobs(std::size_t count, int jobs, const std::function<void(std::size_t index)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take_work = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) work(index);
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> threads;
  while (std::ssize(threads) < jobs && threads.size() < count)
    threads.push_back(std::async(std::launch::async, take_work));
  for (std::future<void>& thread : threads) thread.get();
}

}  // namespace rasterbench::harness
