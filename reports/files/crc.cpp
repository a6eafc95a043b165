#include "reports/files/crc.hpp"

#include <fmt/format.h>
#include <zlib.h>

namespace rasterbench::reports {

Crc& Crc::add(std::string_view bytes) {
  if (bytes.empty()) return *this;  // zlib would start again at a null pointer.
  value_ = static_cast<std::uint32_t>(
      crc32_z(value_, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
  return *this;
}

std::string Crc::text() const { return fmt::format("{:08x}", value_); }

}  // namespace rasterbench::reports
