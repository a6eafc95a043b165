#pragma once

#include <cstdint>

namespace rasterbench::kernels {

// The library needs them. Only its scalar loops are also built for 32-bit CPUs, which have none.
#ifdef __SIZEOF_INT128__
__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;
#endif

struct Division {
  std::int64_t quotient;
  std::int64_t remainder;  ///< From 0 to the divisor, exclusive.
};

/// Rounds toward minus infinity. The divisor is positive.
constexpr Division floor_divide(std::int64_t dividend, std::int64_t divisor) {
  const std::int64_t remainder = dividend % divisor;
  const std::int64_t borrow = remainder < 0 ? 1 : 0;
  return {dividend / divisor - borrow, remainder + borrow * divisor};
}

/// For a count that is not negative.
constexpr int divide_up(int count, int divisor) { return (count + divisor - 1) / divisor; }

}  // namespace rasterbench::kernels
