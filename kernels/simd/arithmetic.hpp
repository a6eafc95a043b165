#pragma once

#include "kernels/simd/vector.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

inline Ints clamp(Ints values, Ints low, Ints high) {
  return xsimd::min(xsimd::max(values, low), high);
}

/// Exact for a dividend that is not negative and a quotient below 2^22, where the float estimate is
/// off by one at most.
inline Ints divide(Ints dividend, Ints divisor) {
  const Ints estimate = truncate(to_floats(dividend) / to_floats(divisor));
  const Ints remainder = dividend - estimate * divisor;
  return estimate + (remainder >> 31) - ((divisor - 1 - remainder) >> 31);
}

/// `value`, negated where `sign` is -1. `sign` is 0 or -1.
inline Ints with_sign(Ints value, Ints sign) { return (value ^ sign) - sign; }

/// encode() of a Color in each lane.
template <PixelType Pixel>
Ints encode_lanes(Ints colors) {
  if constexpr (pixel_size<Pixel> == 4) {
    return colors;
  } else {
    const Ints weighted = dot_halves(colors & 0x00FF00FF, Ints(114 << 16 | 299)) +
                          dot_halves((colors >> 8) & 0xFF, Ints(587));
    // The extra half keeps the product clear of every whole number.
    return truncate((to_floats(weighted) + 500.5F) * 0.001F);
  }
}

/// Four bytes' worth of pixels of one colour.
template <PixelType Pixel>
std::int32_t repeated(Color color) {
  return static_cast<std::int32_t>(encode<Pixel>(color) *
                                   (pixel_size<Pixel> == 1 ? 0x01010101U : 1));
}

/// repeated() of a Color in each lane.
template <PixelType Pixel>
Ints repeated_lanes(Ints colors) {
  return pixel_size<Pixel> == 1 ? encode_lanes<Pixel>(colors) * 0x01010101 : colors;
}

/// A vector's lanes in memory, where scalar code can read them one by one.
class Lanes {
 public:
  Lanes() = default;
  explicit Lanes(Ints values) { set(values); }

  void set(Ints values) {
    values.store_aligned(values_.data());
    // Left to itself, the compiler would extract each lane from the register, which is slower.
    asm("" : "+m"(values_));
  }

  void set_chosen(const Compactor& compactor, Ints values) {
    compactor.store_chosen(values_.data(), values);
  }

  [[nodiscard]] Ints get() const { return Ints::load_aligned(values_.data()); }

  std::int32_t operator[](int lane) const { return values_[static_cast<std::size_t>(lane)]; }

 private:
  alignas(vector_bytes) std::array<std::int32_t, lanes> values_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
