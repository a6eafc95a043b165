#pragma once

#include <filesystem>

namespace rasterbench::reports {

/// Waits until no other FileLock holds a regular file, which it creates if it is missing. The
/// holder may replace the file. The system frees the lock when a process dies, so none is ever
/// stale.
class FileLock {
 public:
  /// Throws FileError.
  explicit FileLock(const std::filesystem::path& file);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  int descriptor_ = -1;
};

}  // namespace rasterbench::reports
