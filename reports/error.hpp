#pragma once

#include <stdexcept>

namespace rasterbench::reports {

/// A file that cannot be read, understood or written. The message names the file and the cause.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace rasterbench::reports
