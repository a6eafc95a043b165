#include "harness/execution/counting/cpu_counters.hpp"

#include <algorithm>
#include <optional>

#include "harness/system/elapsed.hpp"
#include "harness/system/os/os.hpp"

namespace rasterbench::harness {
namespace {

constexpr int most_passes_an_event = 5;
/// No further pass starts once an event has taken this long.
constexpr double seconds_an_event = 0.02;

}  // namespace

reports::Measured measure_events(Pass& pass) {
  pass.drawing().draw();  // Warms the caches.
  reports::Measured measured;
  os::for_each_cpu_counter([&](const os::CpuCounter& counter) {
    const Elapsed clock;
    for (int passes = 0; passes < most_passes_an_event && clock.seconds() < seconds_an_event;
         ++passes) {
      pass.prepare();
      const std::optional<std::uint64_t> count =
          os::count_events(counter, [&pass] { pass.drawing().draw(); });
      if (!count) continue;
      std::uint64_t& least = measured.emplace(counter.event, *count).first->second;
      least = std::min(least, *count);
    }
  });
  return measured;
}

}  // namespace rasterbench::harness
