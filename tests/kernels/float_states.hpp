#pragma once

#include <array>
#include <cfenv>
#include <cstdint>
#include <string_view>
#include <utility>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

// Floating-point states that a host may have left its thread in.
namespace rasterbench::kernels::testing {

#if defined(__x86_64__)

inline void flush_to_zero() { _mm_setcsr(_mm_getcsr() | 0x8040U); }

inline void load_x87_control(std::uint16_t word) { asm volatile("fnclex; fldcw %0" : : "m"(word)); }

inline void trap_every_exception() {
  _mm_setcsr(0);
  load_x87_control(0x0340);
}

/// As some game engines leave long double: with a float's 24 bits.
inline void lower_precision() { load_x87_control(0x007F); }

/// The modes, and the flags of the exceptions that have occurred.
inline std::pair<std::uint64_t, int> float_registers() {
  std::uint16_t x87_control = 0;
  asm volatile("fnstcw %0" : "=m"(x87_control));
  return {std::uint64_t{x87_control} << 32U | _mm_getcsr(), std::fetestexcept(FE_ALL_EXCEPT)};
}

#else

inline std::pair<std::uint64_t, int> float_registers() {
  std::uint64_t control = 0;
  asm volatile("mrs %0, fpcr" : "=r"(control));
  return {control, std::fetestexcept(FE_ALL_EXCEPT)};
}

inline void set_control_bits(std::uint64_t bits) {
  asm volatile("msr fpcr, %0" : : "r"(float_registers().first | bits));
}

inline void flush_to_zero() { set_control_bits(1U << 24U); }
/// Most Arm CPUs cannot trap, and ignore these bits.
inline void trap_every_exception() { set_control_bits(0x9F00); }
/// Arm has no such mode. This one drops what a NaN carries.
inline void lower_precision() { set_control_bits(1U << 25U); }

#endif

struct FloatState {
  std::string_view name;
  void (*enter)();
};

inline constexpr auto float_states = std::to_array<FloatState>({
    {"the default mode", [] {}},
    {"rounding up", [] { std::fesetround(FE_UPWARD); }},
    {"rounding down", [] { std::fesetround(FE_DOWNWARD); }},
    {"rounding toward zero", [] { std::fesetround(FE_TOWARDZERO); }},
    {"flushing to zero", flush_to_zero},
    {"trapping", trap_every_exception},
    {"lower precision", lower_precision},
});

/// Calls `work`, which must not throw, in `state`. Returns whether it left that state as it was.
bool keeps_state(const FloatState& state, const auto& work) {
  std::fesetenv(FE_DFL_ENV);
  state.enter();
  const auto before = float_registers();
  work();
  const bool is_kept = float_registers() == before;
  std::fesetenv(FE_DFL_ENV);
  return is_kept;
}

}  // namespace rasterbench::kernels::testing
