#include "harness/study/trace/rows.hpp"

#include <algorithm>
#include <condition_variable>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>

namespace rasterbench::harness {
namespace {

/// A kernel's steps on demand. Its loop cannot be paused, so it runs on a thread, a block ahead.
class StepReader {
 public:
  StepReader(const kernels::Kernel& kernel, const kernels::Batch& primitive)
      : thread_([this, &kernel, &primitive] { produce(kernel, primitive); }) {}
  StepReader(const StepReader&) = delete;
  StepReader& operator=(const StepReader&) = delete;
  ~StepReader() {
    close(nullptr);
    thread_.join();
  }

  /// The next step, valid until the following call, or null after the last.
  const TraceStep* next() {
    if (taken_ == reading_.size()) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return closed_ || !ready_.empty(); });
      if (failure_) std::rethrow_exception(failure_);
      reading_ = std::exchange(ready_, {});
      taken_ = 0;
      changed_.notify_all();
    }
    return reading_.empty() ? nullptr : &reading_[taken_++];
  }

 private:
  struct Abandoned : std::exception {};
  static constexpr std::size_t block_steps = 4096;

  void produce(const kernels::Kernel& kernel, const kernels::Batch& primitive) {
    try {
      std::vector<TraceStep> block;
      for_each_step(kernel, primitive, [&](const TraceStep& step) {
        block.push_back(step);
        if (block.size() == block_steps) hand_over(std::exchange(block, {}));
      });
      hand_over(std::move(block));
      close(nullptr);
    } catch (...) {
      close(std::current_exception());
    }
  }

  void hand_over(std::vector<TraceStep> block) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return closed_ || ready_.empty(); });
    if (closed_) throw Abandoned();
    ready_ = std::move(block);
    changed_.notify_all();
  }

  void close(const std::exception_ptr& failure) {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    failure_ = failure;
    changed_.notify_all();
  }

  std::vector<TraceStep> reading_;
  std::size_t taken_ = 0;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<TraceStep> ready_;
  bool closed_ = false;
  std::exception_ptr failure_;
  std::thread thread_;  // Last, so that it starts with the rest in place.
};

/// How far along the shape a step is. Every kernel takes the same number of steps on a line, but
/// not round an arc, where the distance from the start has to serve.
std::int64_t progress_of(const TraceStep& step, Point start) {
  if (step.is_start() || step.mirrors.empty()) return step.k;
  return std::max(std::abs(step.pixel.x - start.x), std::abs(step.pixel.y - start.y));
}

void for_each_pair(const TraceSubject& subject, const std::function<void(const TraceRow&)>& visit) {
  const kernels::Batch& primitive = subject.primitive.batch();
  std::array<StepReader, 2> readers = {StepReader(*subject.kernels[0], primitive),
                                       StepReader(*subject.kernels[1], primitive)};
  std::array<const TraceStep*, 2> next = {readers[0].next(), readers[1].next()};
  const Point start = next[0]->pixel;
  std::array<Point, 2> ranking{};
  while (next[0] || next[1]) {
    TraceRow row{.steps = next};
    if (next[0] && next[1]) {
      const std::int64_t lead = progress_of(*next[0], start) - progress_of(*next[1], start);
      if (lead != 0) row.steps[lead > 0 ? 0 : 1] = nullptr;
    }
    for (std::size_t side = 0; side < 2; ++side) {
      if (row.steps[side]) ranking[side] = row.steps[side]->pixel;
    }
    row.differs = ranking[0] != ranking[1];
    visit(row);
    for (std::size_t side = 0; side < 2; ++side) {
      if (row.steps[side]) next[side] = readers[side].next();
    }
  }
}

}  // namespace

void for_each_row(const TraceSubject& subject, const std::function<void(const TraceRow&)>& visit) {
  if (subject.compares()) return for_each_pair(subject, visit);
  for_each_step(*subject.kernels[0], subject.primitive.batch(), [&visit](const TraceStep& step) {
    visit({.steps = {&step, nullptr}});
  });
}

}  // namespace rasterbench::harness
