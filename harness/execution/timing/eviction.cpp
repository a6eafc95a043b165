#include "harness/execution/timing/eviction.hpp"

#if defined(__x86_64__)
#include <emmintrin.h>
#endif

#include <algorithm>
#include <cstdint>
#include <vector>

#include "harness/system/os/os.hpp"

// Reading a buffer twice the size of the largest cache displaces nearly everything, wherever it
// lies. It cannot reach what another core holds, such as a second thread's half of the canvas. So
// where the CPU has an instruction to flush a line from every cache, that is used too.
namespace rasterbench::harness {
namespace {

constexpr std::size_t evicted_line_bytes = 64;

void read_other_memory() {
  constexpr std::size_t megabyte = std::size_t{1} << 20U;
  // Pages of zeros could all be one page. Some systems add up the caches of all their chips.
  static const std::vector<std::uint8_t> other(
      std::clamp(2 * os::largest_cache_bytes(), 64 * megabyte, 512 * megabyte), 1);
  const volatile std::uint8_t* const bytes = other.data();
  for (std::size_t i = 0; i < other.size(); i += evicted_line_bytes) static_cast<void>(bytes[i]);
}

void flush_lines([[maybe_unused]] const void* first, [[maybe_unused]] const void* end) {
#if defined(__x86_64__)
  for (const auto* line = static_cast<const char*>(first); line < end; line += evicted_line_bytes)
    _mm_clflush(line);
  _mm_mfence();
#endif
}

}  // namespace

void evict(const CanvasView& canvas, const kernels::Batch& batch) {
  flush_lines(canvas.row(0), canvas.row(canvas.height()));
  flush_lines(batch.data(), batch.slice(batch.size(), 0).data());
  read_other_memory();
}

}  // namespace rasterbench::harness
