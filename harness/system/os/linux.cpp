#include <fcntl.h>
#include <linux/perf_event.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <limits>
#include <system_error>

#include "harness/system/os/os.hpp"
#include "kernels/machine/control_groups.hpp"

namespace rasterbench::harness::os {
namespace {

namespace fs = std::filesystem;

/// The first value of `key` in /proc/cpuinfo, or nothing.
std::string cpu_field(std::string_view key) {
  std::ifstream cpuinfo("/proc/cpuinfo");
  for (std::string line; std::getline(cpuinfo, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with(key) && colon != std::string::npos) return line.substr(colon + 2);
  }
  return "";
}

struct CpuEvent {
  std::string_view key;
  std::uint32_t type;
  std::uint64_t config;
};

constexpr auto cpu_events = std::to_array<CpuEvent>({
    {"cycles", PERF_TYPE_HARDWARE, PERF_COUNT_HW_CPU_CYCLES},
    {"instructions", PERF_TYPE_HARDWARE, PERF_COUNT_HW_INSTRUCTIONS},
    {"branches", PERF_TYPE_HARDWARE, PERF_COUNT_HW_BRANCH_INSTRUCTIONS},
    {"mispredicts", PERF_TYPE_HARDWARE, PERF_COUNT_HW_BRANCH_MISSES},
    {"l1_misses", PERF_TYPE_HW_CACHE,
     PERF_COUNT_HW_CACHE_L1D | PERF_COUNT_HW_CACHE_OP_READ << 8 |
         PERF_COUNT_HW_CACHE_RESULT_MISS << 16},
});

/// It counts from now on. Its number is negative if the system refuses, and errno says why.
Descriptor open_counter(const CpuEvent& event) {
  perf_event_attr attributes{};
  attributes.size = sizeof attributes;
  attributes.type = event.type;
  attributes.config = event.config;
  attributes.read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING;
  // Ordinary users may count only their own code.
  attributes.exclude_kernel = 1;
  attributes.exclude_hv = 1;
  return Descriptor(
      static_cast<int>(syscall(SYS_perf_event_open, &attributes, 0, -1, -1, PERF_FLAG_FD_CLOEXEC)));
}

/// As `read_format` above lays it out.
struct Reading {
  std::uint64_t count = 0;
  std::uint64_t enabled_nanoseconds = 0;
  std::uint64_t running_nanoseconds = 0;
};

/// 0 is the calling thread. Empty for one that has ended.
std::vector<int> cpus_of_thread(pid_t thread) {
  cpu_set_t set;
  std::vector<int> cpus;
  if (sched_getaffinity(thread, sizeof set, &set) != 0) return cpus;
  for (std::size_t cpu = 0; cpu < CPU_SETSIZE; ++cpu) {
    if (CPU_ISSET(cpu, &set)) cpus.push_back(static_cast<int>(cpu));
  }
  return cpus;
}

}  // namespace

fs::path program_file() {
  std::error_code no_proc;
  return fs::read_symlink("/proc/self/exe", no_proc);
}

std::string own_program() {
  // The file's own name is better while it lasts: it is what `ps` and profilers show.
  std::error_code gone;
  const fs::path file = program_file();
  return fs::exists(file, gone) ? file.string() : "/proc/" + std::to_string(getpid()) + "/exe";
}

// The file is in memory and has no name, so not even a killed run leaves it behind. If standard
// input was closed, the file must not take its number.
ScratchFile::ScratchFile()
    : file_(fcntl(Descriptor(memfd_create("rasterbench", 0)).number(), F_DUPFD, STDERR_FILENO + 1)),
      path_("/proc/self/fd/" + std::to_string(file_.number())) {
  if (file_.number() < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a file in memory");
  }
}

ScratchFile::~ScratchFile() = default;

std::string cpu_name() {
  if (std::string name = cpu_field("model name"); !name.empty()) return name;
  // On 64-bit Arm, Linux gives numbers only.
  const std::string part = cpu_field("CPU part");
  return part.empty() ? "" : "aarch64 " + cpu_field("CPU implementer") + ":" + part;
}

std::string c_library() {
  std::array<char, 64> name{};
  confstr(_CS_GNU_LIBC_VERSION, name.data(), name.size());
  return name.data();
}

std::vector<int> allowed_cpus() { return cpus_of_thread(0); }

std::vector<std::vector<int>> allowed_cpus_by_thread() {
  std::vector<std::vector<int>> threads;
  std::error_code has_no_proc;
  for (const fs::directory_entry& task : fs::directory_iterator("/proc/self/task", has_no_proc)) {
    std::vector<int> cpus = cpus_of_thread(std::stoi(task.path().filename()));
    if (!cpus.empty()) threads.push_back(std::move(cpus));
  }
  return threads;
}

void keep_to_cpus(std::span<const int> cpus) {
  cpu_set_t set;
  CPU_ZERO(&set);
  for (const int cpu : cpus) CPU_SET(static_cast<std::size_t>(cpu), &set);
  if (sched_setaffinity(0, sizeof set, &set) != 0) {
    throw std::system_error(errno, std::generic_category());
  }
}

std::uint64_t available_memory(const fs::path& root) {
  std::uint64_t available = std::numeric_limits<std::uint64_t>::max();
  std::ifstream meminfo(root / "proc/meminfo");
  for (std::string word; meminfo >> word;) {
    std::uint64_t kibibytes = 0;
    if (word == "MemAvailable:" && meminfo >> kibibytes) available = kibibytes * 1024;
  }
  // Slurm and systemd set their limit on a group above the process's own.
  for (const fs::path& group : kernels::control_groups("memory", root)) {
    for (const char* file : {"memory.max", "memory.limit_in_bytes"}) {
      std::uint64_t limit = 0;
      if (std::ifstream(group / file) >> limit) available = std::min(available, limit);
    }
  }
  return available;
}

std::optional<std::size_t> heap_bytes_in_use() {
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
  // The arena stays empty when a sanitizer or LD_PRELOAD has replaced the allocator.
  if (const auto usage = mallinfo2(); usage.arena > 0) return usage.uordblks + usage.hblkhd;
#endif
  return std::nullopt;
}

void keep_freed_memory() {
#if defined(__GLIBC__)
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

std::size_t largest_cache_bytes() {
  std::size_t largest = 0;
  for (int index = 0;; ++index) {
    std::ifstream size("/sys/devices/system/cpu/cpu0/cache/index" + std::to_string(index) +
                       "/size");
    std::size_t kilobytes = 0;
    if (!(size >> kilobytes)) return largest;
    largest = std::max(largest, 1024 * kilobytes);
  }
}

std::string why_no_cpu_counters() {
  const Descriptor counter = open_counter(cpu_events.front());
  if (counter.number() >= 0) return "";
  switch (errno) {
    case ENOENT:
    case ENODEV:
    case EOPNOTSUPP:
      return "this machine has no hardware counters, like most virtual ones";
    case EACCES:
    case EPERM:
      return "kernel.perf_event_paranoid or a container forbids perf_event_open";
    default:
      return "perf_event_open failed: " + std::generic_category().message(errno);
  }
}

void for_each_cpu_counter(const std::function<void(const CpuCounter&)>& use) {
  for (const CpuEvent& event : cpu_events) {
    const CpuCounter counter{event.key, open_counter(event)};
    if (counter.file.number() >= 0) use(counter);
  }
}

std::optional<std::uint64_t> count_events(const CpuCounter& counter,
                                          const std::function<void()>& work) {
  const auto take = [&counter](Reading& reading) {
    return read(counter.file.number(), &reading, sizeof reading) == sizeof reading;
  };
  Reading before;
  Reading after;
  if (!take(before)) return std::nullopt;
  work();
  if (!take(after) || after.running_nanoseconds - before.running_nanoseconds !=
                          after.enabled_nanoseconds - before.enabled_nanoseconds)
    return std::nullopt;
  return after.count - before.count;
}

}  // namespace rasterbench::harness::os
