#pragma once

#include <string>

#include "harness/system/child.hpp"

namespace rasterbench::harness {

/// A file without a name, which goes when its last user does. Child processes inherit it.
class MemoryFile {
 public:
  MemoryFile();

  /// Opens it from its start, here or in a child.
  [[nodiscard]] std::string path() const;

 private:
  Descriptor file_;
};

}  // namespace rasterbench::harness
