#pragma once

#include <cfenv>
#include <cstdint>

// A thread's floating-point state is its rounding mode, flush-to-zero, the exceptions that trap,
// and the flags of those that have occurred. Kernels are exact only in the default state. Vector
// code, for one, turns estimates into addresses, and a wrong one can lie outside the canvas.
//
// Each class here gives the calling thread the default state for as long as it lives, and then
// puts back what it found, flags included. The compiler may move arithmetic across either end, so
// the guarded work should be a call that it cannot inline.
namespace rasterbench::kernels {

/// For arithmetic in float and double. It takes a few nanoseconds, so every drawing can afford it.
class DefaultFloatMode {
 public:
  DefaultFloatMode() : callers_(read()) {
    if (!is_default(callers_)) [[unlikely]] {
      write(default_state);
    }
  }
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;
  ~DefaultFloatMode() {
    if (read() != callers_) write(callers_);
  }

 private:
#if defined(__x86_64__)
  using State = std::uint32_t;  // The register MXCSR.
  static constexpr State default_state = 0x1F80;
  static constexpr State flags = 0x3F;

  static bool is_default(State state) { return (state & ~flags) == default_state; }
  static State read() {
    State state = 0;
    asm volatile("stmxcsr %0" : "=m"(state) : : "memory");
    return state;
  }
  static void write(State state) { asm volatile("ldmxcsr %0" : : "m"(state) : "memory"); }
#else
  struct State {
    std::uint64_t control;  // The register FPCR.
    std::uint64_t flags;    // FPSR.

    friend bool operator==(State, State) = default;
  };
  static constexpr State default_state = {0, 0};

  static bool is_default(State state) { return state.control == default_state.control; }
  static State read() {
    State state = {};
    asm volatile("mrs %0, fpcr; mrs %1, fpsr"
                 : "=r"(state.control), "=r"(state.flags)
                 :
                 : "memory");
    return state;
  }
  static void write(State state) {
    asm volatile("msr fpcr, %0; msr fpsr, %1" : : "r"(state.control), "r"(state.flags) : "memory");
  }
#endif

  State callers_;
};

/// For long double and strtod too, which on x86 heed the x87 unit's own state. That takes hundreds
/// of nanoseconds to change.
class DefaultFloatEnvironment {
 public:
  DefaultFloatEnvironment() {
    std::feholdexcept(&callers_);
    std::fesetenv(FE_DFL_ENV);
  }
  DefaultFloatEnvironment(const DefaultFloatEnvironment&) = delete;
  DefaultFloatEnvironment& operator=(const DefaultFloatEnvironment&) = delete;
  ~DefaultFloatEnvironment() { std::fesetenv(&callers_); }

 private:
  std::fenv_t callers_{};
};

}  // namespace rasterbench::kernels
