#include "reports/history/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>

#include "reports/error.hpp"

namespace rasterbench::reports {

FileLock::FileLock(const std::filesystem::path& file) {
  const auto require = [&](bool holds, const char* cause = nullptr) {
    if (holds) return;
    const std::string why = cause ? cause : std::generic_category().message(errno);
    if (descriptor_ >= 0) ::close(descriptor_);
    throw FileError("cannot write '" + file.string() + "': " + why);
  };
  while (true) {
    descriptor_ = ::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct stat held {};
    require(descriptor_ >= 0 && ::fstat(descriptor_, &held) == 0);
    require(S_ISREG(held.st_mode), "it is not a regular file");
    while (::flock(descriptor_, LOCK_EX) != 0) require(errno == EINTR);

    // If the last holder replaced the file, this lock is on one that no longer has the name.
    struct stat named {};
    const bool exists = ::stat(file.c_str(), &named) == 0;
    if (exists && named.st_dev == held.st_dev && named.st_ino == held.st_ino) return;
    ::close(descriptor_);
  }
}

FileLock::~FileLock() { ::close(descriptor_); }

}  // namespace rasterbench::reports
