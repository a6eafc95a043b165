#include "kernels/core/limits.hpp"

#include "kernels/core/kernel.hpp"
#include "kernels/core/with_isa.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::kernels {

std::string field_fault(const FieldLimit& limit, std::int32_t value) {
  if (limit.min <= value && value <= limit.max) return {};
  return std::string(limit.name) + " is " + std::to_string(value) + ", but must be from " +
         std::to_string(limit.min) + " to " + std::to_string(limit.max);
}

bool words_in_range(Isa isa, std::span<const std::byte> records,
                    std::span<const std::uint32_t> lowest,
                    std::span<const std::uint32_t> too_high) {
  return with_isa(isa,
                  [&]<Isa chosen>() { return words_in_range<chosen>(records, lowest, too_high); });
}

void throw_invalid_primitive(const Family& family, std::size_t index, const std::string& fault) {
  throw Error(std::string(family.name) + " at index " + std::to_string(index) + ": " + fault);
}

}  // namespace rasterbench::kernels
