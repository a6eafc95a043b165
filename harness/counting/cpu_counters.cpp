#include "harness/counting/cpu_counters.hpp"

#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <optional>
#include <system_error>

#include "harness/system/child.hpp"
#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

constexpr int most_passes_an_event = 5;
/// No further pass starts once an event has taken this long.
constexpr double seconds_an_event = 0.02;

struct CpuEvent {
  std::string_view key;
  std::uint32_t type;
  std::uint64_t config;
};

constexpr auto cpu_events = std::to_array<CpuEvent>({
    {"cycles", PERF_TYPE_HARDWARE, PERF_COUNT_HW_CPU_CYCLES},
    {"instructions", PERF_TYPE_HARDWARE, PERF_COUNT_HW_INSTRUCTIONS},
    {"branches", PERF_TYPE_HARDWARE, PERF_COUNT_HW_BRANCH_INSTRUCTIONS},
    {"mispredicts", PERF_TYPE_HARDWARE, PERF_COUNT_HW_BRANCH_MISSES},
    {"l1_misses", PERF_TYPE_HW_CACHE,
     PERF_COUNT_HW_CACHE_L1D | PERF_COUNT_HW_CACHE_OP_READ << 8 |
         PERF_COUNT_HW_CACHE_RESULT_MISS << 16},
});

/// It counts from now on. Its number is negative if the system refuses, and errno says why.
Descriptor open_counter(const CpuEvent& event) {
  perf_event_attr attributes{};
  attributes.size = sizeof attributes;
  attributes.type = event.type;
  attributes.config = event.config;
  attributes.read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING;
  // Ordinary users may count only their own code.
  attributes.exclude_kernel = 1;
  attributes.exclude_hv = 1;
  return Descriptor(
      static_cast<int>(syscall(SYS_perf_event_open, &attributes, 0, -1, -1, PERF_FLAG_FD_CLOEXEC)));
}

/// As `read_format` above lays it out.
struct Reading {
  std::uint64_t count = 0;
  std::uint64_t enabled_nanoseconds = 0;
  std::uint64_t running_nanoseconds = 0;
};

/// Nothing if the counter missed a part of the pass: another program took it, or the thread moved
/// to a kind of core that lacks it.
std::optional<std::uint64_t> count_one_pass(const Descriptor& counter, Pass& pass) {
  const auto take = [&counter](Reading& reading) {
    return read(counter.number(), &reading, sizeof reading) == sizeof reading;
  };
  Reading before;
  Reading after;
  pass.prepare();
  if (!take(before)) return std::nullopt;
  pass.drawing().draw();
  if (!take(after) || after.running_nanoseconds - before.running_nanoseconds !=
                          after.enabled_nanoseconds - before.enabled_nanoseconds)
    return std::nullopt;
  return after.count - before.count;
}

}  // namespace

std::string why_no_cpu_counters() {
  const Descriptor counter = open_counter(cpu_events.front());
  if (counter.number() >= 0) return "";
  switch (errno) {
    case ENOENT:
    case ENODEV:
    case EOPNOTSUPP:
      return "this machine has no hardware counters, like most virtual ones";
    case EACCES:
    case EPERM:
      return "kernel.perf_event_paranoid or a container forbids perf_event_open";
    default:
      return "perf_event_open failed: " + std::generic_category().message(errno);
  }
}

reports::Measured measure_events(Pass& pass) {
  pass.drawing().draw();  // Warms the caches.
  reports::Measured measured;
  for (const CpuEvent& event : cpu_events) {
    const Descriptor counter = open_counter(event);
    if (counter.number() < 0) continue;
    const Elapsed clock;
    for (int passes = 0; passes < most_passes_an_event && clock.seconds() < seconds_an_event;
         ++passes) {
      const std::optional<std::uint64_t> count = count_one_pass(counter, pass);
      if (!count) continue;
      std::uint64_t& least = measured.emplace(event.key, *count).first->second;
      least = std::min(least, *count);
    }
  }
  return measured;
}

}  // namespace rasterbench::harness
