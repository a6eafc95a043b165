#include "harness/execution/counting/counted_pass.hpp"

#ifdef RASTERBENCH_HAS_CALLGRIND
#include <alloca.h>
#include <valgrind/callgrind.h>
#endif

#include <cstdint>

#include "kernels/machine/caches.hpp"

namespace rasterbench::harness {

#ifdef RASTERBENCH_HAS_CALLGRIND

namespace {

/// Both passes run this very code, so that the first trains the predictor for the second.
[[gnu::noinline]] void draw_from_zero(Drawing& drawing, bool is_counted) {
  CALLGRIND_ZERO_STATS;
  drawing.draw();
  if (is_counted) CALLGRIND_DUMP_STATS;
}

}  // namespace

bool is_built_to_count() { return true; }

void count_pass(Pass& pass) {
  // The environment and the arguments lie above the stack, and would decide which cache sets it
  // uses.
  const auto depth = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  *static_cast<volatile char*>(alloca(depth % kernels::cache_way_bytes + 1)) = 0;

  // Simulating is far slower than emulating, so it is on for these two passes alone.
  CALLGRIND_START_INSTRUMENTATION;
  for (const bool is_counted : {false, true}) {
    pass.prepare();
    draw_from_zero(pass.drawing(), is_counted);
  }
  // The request above was for this thread alone. This gives a profile of any other that has run.
  VALGRIND_MONITOR_COMMAND("dump");
  CALLGRIND_STOP_INSTRUMENTATION;
}

#else

bool is_built_to_count() { return false; }

void count_pass(Pass& /*pass*/) { throw Error("this build has no Valgrind header to count with"); }

#endif

}  // namespace rasterbench::harness
