#pragma once

#include "rasterbench/isa.hpp"

namespace rasterbench::kernels {

#if defined(__x86_64__)
/// Clears the upper halves of the vector registers when it goes out of scope. While they are in
/// use, every later SSE instruction of the caller's is slow, and GCC 12 forgets to clear them on a
/// path that ends by calling a function of the same file.
struct WideRegisterScope {
  WideRegisterScope() = default;
  WideRegisterScope(const WideRegisterScope&) = delete;
  WideRegisterScope& operator=(const WideRegisterScope&) = delete;
  [[gnu::noinline, gnu::target("avx")]] ~WideRegisterScope() { __builtin_ia32_vzeroupper(); }
};
#endif

/// Calls `run.operator()<isa>()`, turning the instruction set into a template argument.
template <class Run>
decltype(auto) with_isa(Isa isa, Run run) {
#if defined(__x86_64__)
  if (isa == Isa::avx512 || isa == Isa::avx2) {
    const WideRegisterScope scope;
    if (isa == Isa::avx512) return run.template operator()<Isa::avx512>();
    return run.template operator()<Isa::avx2>();
  }
  if (isa == Isa::sse4_2) return run.template operator()<Isa::sse4_2>();
  return run.template operator()<Isa::baseline>();
#else
  static_cast<void>(isa);  // NEON is part of every AArch64 CPU's baseline.
  return run.template operator()<Isa::neon>();
#endif
}

}  // namespace rasterbench::kernels
