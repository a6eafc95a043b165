#include "harness/system/stack_depth.hpp"

#include <pthread.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <system_error>

// The work runs on a stack that is painted with one value. The lowest byte to lose its paint shows
// how deep the work went.
namespace rasterbench::harness {
namespace {

constexpr std::uint8_t stack_paint = 0xa5;

struct alignas(65536) PaintedStack {
  std::array<std::uint8_t, std::size_t{1} << 20> bytes;
};

struct StackTrial {
  const std::function<void()>* work = nullptr;
  const std::uint8_t* start = nullptr;
};

[[gnu::noinline]] void call_work(StackTrial& trial) {
  trial.start = static_cast<const std::uint8_t*>(__builtin_frame_address(0));
  (*trial.work)();
}

void* run_stack_trial(void* trial) {
  // The work starts below whatever starting and ending a thread may touch.
  auto* gap = static_cast<volatile std::uint8_t*>(__builtin_alloca(65536));
  gap[0] = 0;
  call_work(*static_cast<StackTrial*>(trial));
  gap[1] = 0;
  return nullptr;
}

}  // namespace

std::size_t stack_depth(const std::function<void()>& work) {
  // A library function's first call goes through the dynamic linker, which takes kilobytes.
  work();
  const auto stack = std::make_unique<PaintedStack>();
  stack->bytes.fill(stack_paint);
  StackTrial trial{&work};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_t thread{};
  int error = pthread_attr_setstack(&attributes, stack->bytes.data(), stack->bytes.size());
  if (error == 0) error = pthread_create(&thread, &attributes, run_stack_trial, &trial);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start a thread");
  pthread_join(thread, nullptr);
  const auto* const lowest = &*std::find_if(stack->bytes.begin(), stack->bytes.end(),
                                            [](std::uint8_t byte) { return byte != stack_paint; });
  return static_cast<std::size_t>(trial.start - lowest);
}

}  // namespace rasterbench::harness
