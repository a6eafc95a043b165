#include "harness/system/temporary_folder.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdlib>
#include <string>
#include <system_error>

#include "harness/system/os/os.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {

TemporaryFolder::TemporaryFolder() {
  const std::filesystem::path parent = os::temporary_place();
  std::string pattern = std::filesystem::absolute(parent / "rasterbench-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) {
    throw Error(fmt::format("cannot make a temporary folder in {}: {}", parent.string(),
                            std::generic_category().message(errno)));
  }
  path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code left_behind;
  std::filesystem::remove_all(path_, left_behind);
}

}  // namespace rasterbench::harness
