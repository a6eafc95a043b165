#pragma once

#include <cstdint>
#include <string_view>

namespace rasterbench::kernels {

/// What an x86-64 CPU says of itself. It is asked directly, because the usual helpers fall short:
/// GCC 12's finds no feature on a CPU that is neither Intel's nor AMD's, and xsimd's does not ask
/// whether the operating system saves the wide registers. On other processors, all are false.
struct CpuFeatures {
  // Each is the group that cmake/InstructionSets.cmake turns on, and implies those above it.
  bool has_sse4_2 = false;
  bool has_avx2 = false;
  bool has_avx512 = false;
  bool has_gfni = false;

  bool is_intel = false;
  bool is_amd = false;  ///< Or Hygon, whose cores are AMD's.
  std::uint32_t family = 0;
};

/// The registers that tell those features.
struct CpuIdentity {
  std::string_view vendor{};
  std::uint32_t leaf_1_eax = 0;
  std::uint32_t leaf_1_ecx = 0;
  std::uint32_t leaf_7_ebx = 0;
  std::uint32_t leaf_7_ecx = 0;
  std::uint32_t saved_state = 0;  ///< XCR0: the registers that the operating system saves.
};

CpuFeatures features_of(const CpuIdentity& identity);

/// This CPU's.
const CpuFeatures& cpu_features() noexcept;

}  // namespace rasterbench::kernels
