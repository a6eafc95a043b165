#include "kernels/machine/cpu_features.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

#include <algorithm>
#include <array>
#include <bit>
#include <initializer_list>

namespace rasterbench::kernels {
namespace {

// The features' bit numbers are the same for every maker.
namespace bit {
// In leaf_1_ecx.
constexpr unsigned fma = 12;
constexpr unsigned sse4_2 = 20;
constexpr unsigned popcnt = 23;
constexpr unsigned osxsave = 27;
constexpr unsigned avx = 28;
// In leaf_7_ebx.
constexpr unsigned bmi1 = 3;
constexpr unsigned avx2 = 5;
constexpr unsigned bmi2 = 8;
constexpr unsigned avx512f = 16;
constexpr unsigned avx512dq = 17;
constexpr unsigned avx512ifma = 21;
constexpr unsigned avx512cd = 28;
constexpr unsigned avx512bw = 30;
constexpr unsigned avx512vl = 31;
// In leaf_7_ecx.
constexpr unsigned avx512vbmi = 1;
constexpr unsigned gfni = 8;
// In saved_state.
constexpr unsigned xmm = 1;
constexpr unsigned ymm = 2;
constexpr unsigned opmask = 5;
constexpr unsigned zmm_upper = 6;
constexpr unsigned zmm_16_to_31 = 7;
}  // namespace bit

bool has_bits(std::uint32_t value, std::initializer_list<unsigned> bits) {
  return std::all_of(bits.begin(), bits.end(),
                     [value](unsigned number) { return (value >> number & 1U) != 0; });
}

CpuFeatures detect_features() {
#if defined(__x86_64__)
  CpuIdentity identity;
  unsigned unused = 0;
  std::array<unsigned, 3> name{};
  __get_cpuid(0, &unused, name.data(), &name[2], &name[1]);
  const auto vendor = std::bit_cast<std::array<char, sizeof name>>(name);
  identity.vendor = {vendor.data(), vendor.size()};
  __get_cpuid(1, &identity.leaf_1_eax, &unused, &identity.leaf_1_ecx, &unused);
  // This leaves the values alone on a CPU without the leaf.
  __get_cpuid_count(7, 0, &unused, &identity.leaf_7_ebx, &identity.leaf_7_ecx, &unused);
  // The instruction faults unless the operating system has turned it on.
  if (has_bits(identity.leaf_1_ecx, {bit::osxsave}))
    asm volatile("xgetbv" : "=a"(identity.saved_state), "=d"(unused) : "c"(0));
  return features_of(identity);
#else
  return {};
#endif
}

}  // namespace

CpuFeatures features_of(const CpuIdentity& identity) {
  CpuFeatures cpu;
  cpu.has_sse4_2 = has_bits(identity.leaf_1_ecx, {bit::sse4_2, bit::popcnt});
  cpu.has_avx2 = cpu.has_sse4_2 && has_bits(identity.leaf_1_ecx, {bit::avx, bit::fma}) &&
                 has_bits(identity.leaf_7_ebx, {bit::avx2, bit::bmi1, bit::bmi2}) &&
                 has_bits(identity.saved_state, {bit::xmm, bit::ymm});
  cpu.has_avx512 = cpu.has_avx2 &&
                   has_bits(identity.leaf_7_ebx, {bit::avx512f, bit::avx512cd, bit::avx512dq,
                                                  bit::avx512bw, bit::avx512vl}) &&
                   has_bits(identity.saved_state, {bit::opmask, bit::zmm_upper, bit::zmm_16_to_31});
  cpu.has_gfni = cpu.has_avx512 && has_bits(identity.leaf_7_ebx, {bit::avx512ifma}) &&
                 has_bits(identity.leaf_7_ecx, {bit::gfni, bit::avx512vbmi});
  cpu.is_intel = identity.vendor == "GenuineIntel";
  cpu.is_amd = identity.vendor == "AuthenticAMD" || identity.vendor == "HygonGenuine";
  cpu.family = (identity.leaf_1_eax >> 8 & 0xF) + (identity.leaf_1_eax >> 20 & 0xFF);
  return cpu;
}

const CpuFeatures& cpu_features() noexcept {
  static const CpuFeatures features = detect_features();
  return features;
}

}  // namespace rasterbench::kernels
