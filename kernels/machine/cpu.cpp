#include "kernels/machine/cpu.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

#include "rasterbench/isa.hpp"

namespace rasterbench::kernels {

#if defined(__x86_64__)

bool has_block_instructions() {
  // The features are the ones that cmake/InstructionSets.cmake adds for *.gfni.cpp.
  static const bool has = supported_isas().back() == Isa::avx512 &&
                          __builtin_cpu_supports("gfni") && __builtin_cpu_supports("avx512vbmi") &&
                          __builtin_cpu_supports("avx512ifma");
  return has;
}

const bool prefetches_pixels = (__builtin_cpu_init(), !__builtin_cpu_is("amd"));

bool is_intel() {
  __builtin_cpu_init();
  return __builtin_cpu_is("intel");
}

bool is_zen_5() {
  unsigned signature = 0;
  unsigned unused = 0;
  __get_cpuid(1, &signature, &unused, &unused, &unused);
  const unsigned family = (signature >> 8 & 0xF) + (signature >> 20 & 0xFF);
  __builtin_cpu_init();
  return __builtin_cpu_is("amd") && family == 0x1A;
}

#else

bool has_block_instructions() { return false; }
const bool prefetches_pixels = true;
bool is_intel() { return false; }
bool is_zen_5() { return false; }

#endif

}  // namespace rasterbench::kernels
