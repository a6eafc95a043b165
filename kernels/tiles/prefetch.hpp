#pragma once

#include <cstddef>
#include <span>

// Each band goes through the batch again, so a large batch keeps coming from memory.
namespace rasterbench::kernels {

/// Brings a cache line as far as the second level, which can wait for more at once than the first.
[[gnu::always_inline]] inline void prefetch_for_reading(const void* address) {
  __builtin_prefetch(address, 0, 2);
}

/// Enough for a few values, which may still straddle two cache lines.
template <class T>
[[gnu::always_inline]] inline void prefetch_ends(std::span<const T> values) {
  if (values.empty()) return;
  prefetch_for_reading(values.data());
  prefetch_for_reading(&std::as_bytes(values).back());
}

template <class T>
[[gnu::always_inline]] inline void prefetch_all(std::span<const T> values) {
  const std::span<const std::byte> bytes = std::as_bytes(values);
  for (std::size_t i = 0; i < bytes.size(); i += 64) __builtin_prefetch(&bytes[i]);
}

/// A smaller batch is near enough that prefetching its primitives costs more than it saves.
inline constexpr std::size_t distant_batch_bytes = 16 << 20;

}  // namespace rasterbench::kernels
