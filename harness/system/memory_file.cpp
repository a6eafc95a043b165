#include "harness/system/memory_file.hpp"

#include <fcntl.h>
#include <sys/mman.h>

#include <system_error>

namespace rasterbench::harness {

MemoryFile::MemoryFile() {
  // If standard input was closed, the file must not take its number.
  file_ = Descriptor(
      fcntl(Descriptor(memfd_create("rasterbench", 0)).number(), F_DUPFD, STDERR_FILENO + 1));
  if (file_.number() < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a file in memory");
  }
}

std::string MemoryFile::path() const { return "/proc/self/fd/" + std::to_string(file_.number()); }

}  // namespace rasterbench::harness
