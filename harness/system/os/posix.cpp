#include <dlfcn.h>
#include <unistd.h>
#if defined(__APPLE__)
#include <sys/sysctl.h>
#endif

#include <array>
#include <cerrno>
#include <cstdlib>
#include <limits>
#include <sstream>
#include <system_error>

#include "harness/system/os/os.hpp"

namespace rasterbench::harness::os {
namespace {

namespace fs = std::filesystem;

/// Where a shell would find the program `name`.
fs::path find_on_path(const fs::path& name) {
  const char* const path = std::getenv("PATH");
  std::istringstream folders(path != nullptr ? path : "");
  std::error_code absent;
  for (std::string folder; std::getline(folders, folder, ':');) {
    fs::path file = folder / name;
    if (fs::is_regular_file(file, absent) && access(file.c_str(), X_OK) == 0) return file;
  }
  return name;
}

}  // namespace

fs::path program_file() {
  // The dynamic linker names the file that holds this variable. It may give the name as typed.
  static const char mark = 0;
  Dl_info holder{};
  if (dladdr(&mark, &holder) == 0 || holder.dli_fname == nullptr) return {};
  const fs::path name = holder.dli_fname;
  std::error_code gone;
  return fs::canonical(name.has_parent_path() ? name : find_on_path(name), gone);
}

std::string own_program() { return program_file().string(); }

ScratchFile::ScratchFile()
    : path_(fs::absolute(temporary_place() / "rasterbench-XXXXXX").string()) {
  file_ = Descriptor(mkstemp(path_.data()));
  if (file_.number() < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make " + path_);
  }
}

ScratchFile::~ScratchFile() { unlink(path_.c_str()); }

std::string cpu_name() {
  std::array<char, 256> name{};
#if defined(__APPLE__)
  std::size_t room = name.size() - 1;
  sysctlbyname("machdep.cpu.brand_string", name.data(), &room, nullptr, 0);
#endif
  return name.data();
}

std::string c_library() { return ""; }

std::vector<int> allowed_cpus() { return {}; }

std::vector<std::vector<int>> allowed_cpus_by_thread() { return {}; }

void keep_to_cpus(std::span<const int> /*cpus*/) {
  throw std::system_error(ENOTSUP, std::generic_category());
}

std::uint64_t available_memory(const fs::path& /*root*/) {
  const long pages = sysconf(_SC_PHYS_PAGES);
  if (pages <= 0) return std::numeric_limits<std::uint64_t>::max();
  return static_cast<std::uint64_t>(pages) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
}

std::optional<std::size_t> heap_bytes_in_use() { return std::nullopt; }

void keep_freed_memory() {}

std::size_t largest_cache_bytes() { return 0; }

std::string why_no_cpu_counters() { return "this build reads the CPU's counters only on Linux"; }

void for_each_cpu_counter(const std::function<void(const CpuCounter&)>& /*use*/) {}

std::optional<std::uint64_t> count_events(const CpuCounter& /*counter*/,
                                          const std::function<void()>& /*work*/) {
  return std::nullopt;
}

}  // namespace rasterbench::harness::os
