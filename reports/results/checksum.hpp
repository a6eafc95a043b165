#pragma once

#include <cstdint>
#include <string_view>

namespace rasterbench::reports {

/// FNV-1a, which tells two texts apart in a few digits.
inline std::uint32_t checksum(std::string_view text) {
  std::uint32_t sum = 2166136261;
  for (const char letter : text) sum = (sum ^ static_cast<unsigned char>(letter)) * 16777619;
  return sum;
}

}  // namespace rasterbench::reports
