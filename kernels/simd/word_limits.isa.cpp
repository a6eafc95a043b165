#include "kernels/core/word_limits.hpp"

#include "kernels/simd/vector.hpp"

namespace rasterbench::kernels {

template <>
[[gnu::flatten]] bool words_in_range<RASTERBENCH_ISA::this_isa>(
    std::span<const std::byte> records, std::span<const std::uint32_t> lowest,
    std::span<const std::uint32_t> too_high) {
  namespace isa = RASTERBENCH_ISA;
  isa::Ints strays(0);
  for (const std::byte* next = records.data(); next != records.data() + records.size();) {
    for (std::size_t word = 0; word < lowest.size();
         word += isa::lanes, next += isa::vector_bytes) {
      strays |= (isa::load_vector(next) - isa::load_vector(&lowest[word])) &
                isa::load_vector(&too_high[word]);
    }
  }
  return !isa::any(strays != 0);
}

}  // namespace rasterbench::kernels
