#pragma once

#include <filesystem>
#include <fstream>
#include <locale>

namespace rasterbench::kernels {

/// Opens a file to be read alike in any host. A stream otherwise takes the host's locale, and a
/// French one reads "200000 100000" as one number.
inline std::ifstream open_without_locale(const std::filesystem::path& file) {
  std::ifstream stream;
  stream.imbue(std::locale::classic());
  stream.open(file, std::ios::binary);
  return stream;
}

}  // namespace rasterbench::kernels
