#pragma once

#include <bit>
#include <concepts>
#include <cstring>

#include "kernels/simd/boxes.hpp"
#include "kernels/simd/masks/planes.hpp"

// What every family needs to mark the planes of masks/planes.hpp.
namespace rasterbench::kernels::RASTERBENCH_ISA {

inline void mark_word(std::uint8_t* address, std::uint64_t bits) {
  std::uint64_t word;
  std::memcpy(&word, address, sizeof word);
  word |= bits;
  std::memcpy(address, &word, sizeof word);
}

void for_each_lane(Bools chosen, std::invocable<int> auto visit) {
  for (std::uint32_t rest = bits_of(chosen); rest != 0; rest &= rest - 1)
    visit(std::countr_zero(rest));
}

/// A run of a strip is seldom long, and a wider vector would only touch more cache lines.
#if RASTERBENCH_VECTOR_BYTES == 64
using StripRun = xsimd::batch<std::uint32_t, xsimd::avx2>;
#else
using StripRun = xsimd::batch<std::uint32_t, Arch>;
#endif

inline StripRun load_strip_run(const void* address) {
  return StripRun::load_unaligned(static_cast<const std::uint32_t*>(address));
}

inline void mark_strip_run(void* address, StripRun bits) {
  (load_strip_run(address) | bits).store_unaligned(static_cast<std::uint32_t*>(address));
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
