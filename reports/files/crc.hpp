#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rasterbench::reports {

/// CRC-32, as in PNG and zip. Changing one byte, or up to four in a row, always changes it.
class Crc {
 public:
  Crc& add(std::string_view bytes);
  /// Eight hexadecimal digits.
  [[nodiscard]] std::string text() const;

 private:
  std::uint32_t value_ = 0;
};

}  // namespace rasterbench::reports
