#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/system/os/descriptor.hpp"

// What the program needs of an operating system, where systems differ. linux.cpp does each thing
// Linux's own way. posix.cpp does it as any Unix can, or says that it cannot. A build has one of
// the two, and the rest of the program keeps to standard C++ and to calls that every Unix has.
namespace rasterbench::harness::os {

/// The file that this process was started from. Empty if the system does not tell.
std::filesystem::path program_file();

/// A path that runs this build. On Linux it does so even after the file has been replaced.
std::string own_program();

/// An empty file that goes with this object. Children open it by its path.
class ScratchFile {
 public:
  /// Throws std::system_error.
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  Descriptor file_;
  std::string path_;
};

/// TMPDIR, or else /tmp.
inline std::filesystem::path temporary_place() {
  const char* const chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != 0 ? chosen : "/tmp";
}

/// The maker's name for the CPU, or nothing.
std::string cpu_name();

/// Such as "glibc 2.36", or nothing.
std::string c_library();

/// The CPUs that this thread may run on, in order. Empty if the system does not tell.
std::vector<int> allowed_cpus();

/// The same for each thread of this process. Empty if the system does not tell.
std::vector<std::vector<int>> allowed_cpus_by_thread();

/// Keeps this thread, and the threads and processes that it starts, to `cpus`. Throws
/// std::system_error.
void keep_to_cpus(std::span<const int> cpus);

/// The bytes that this process can still get without being killed. Tests give another `root`.
std::uint64_t available_memory(const std::filesystem::path& root = "/");

/// The bytes that malloc has handed out. Nothing if the allocator does not tell.
std::optional<std::size_t> heap_bytes_in_use();

/// Has malloc keep what is freed, where it would give large blocks back to the system. A later
/// allocation then reuses pages that have been touched.
void keep_freed_memory();

/// The size of the largest cache, or 0 if the system does not tell.
std::size_t largest_cache_bytes();

/// Why this process cannot read the CPU's own counters. Empty if it can.
std::string why_no_cpu_counters();

struct CpuCounter {
  std::string_view event;  ///< Its key in results.json.
  Descriptor file;
};

/// Calls `use` with a counter of each event that the CPU offers. Only one is open at a time.
void for_each_cpu_counter(const std::function<void(const CpuCounter&)>& use);

/// The events of `work` in this thread, outside the system's kernel. Nothing if the counter missed
/// a part: another program took it, or the thread moved to a kind of core that lacks it.
std::optional<std::uint64_t> count_events(const CpuCounter& counter,
                                          const std::function<void()>& work);

}  // namespace rasterbench::harness::os
