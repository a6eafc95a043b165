#include "harness/system/machine.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <set>
#include <sstream>
#include <string>
#include <system_error>

#include <thread>
#include "harness/system/os/os.hpp"
#include "kernels/machine/quota.hpp"
#include "kernels/machine/workers.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

namespace fs = std::filesystem;

/// What --pin chose, in the system's own notation.
std::string pinned_cpus;

/// Such as "0-3,8".
std::string format_cpus(const std::vector<int>& cpus) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < cpus.size(); first = ++last) {
    while (last + 1 < cpus.size() && cpus[last + 1] == cpus[last] + 1) ++last;
    text += fmt::format("{}{}", first == 0 ? "" : ",", cpus[first]);
    if (last > first) text += fmt::format("-{}", cpus[last]);
  }
  return text;
}

std::optional<int> parse_cpu(std::string_view text) {
  int cpu = -1;
  const char* end = text.data() + text.size();
  const bool is_number = std::from_chars(text.data(), end, cpu).ptr == end && cpu >= 0;
  return is_number ? std::optional(cpu) : std::nullopt;
}

template <class T>
std::optional<T> first_value(const fs::path& file) {
  T value{};
  return std::ifstream(file) >> value ? std::optional(value) : std::nullopt;
}

std::optional<bool> turbo_of(const fs::path& cpus) {
  if (const auto off = first_value<int>(cpus / "intel_pstate/no_turbo")) return *off == 0;
  if (const auto on = first_value<int>(cpus / "cpufreq/boost")) return *on != 0;
  return std::nullopt;
}

}  // namespace

int usable_cpus() {
  const std::size_t allowed = os::allowed_cpus().size();
  return static_cast<int>(allowed > 0 ? allowed : std::thread::hardware_concurrency());
}

int usable_cores() {
  const int cores = kernels::available_threads();
  return pinned_cpus.empty() ? cores : std::min(cores, usable_cpus());
}

int cpus_within_reach(const std::vector<int>& all, const std::vector<int>& caller,
                      std::span<const std::vector<int>> threads) {
  std::set<int> taken;
  std::size_t bound_threads = 0;
  for (const std::vector<int>& cpus : threads) {
    if (cpus == all) continue;
    taken.insert(cpus.begin(), cpus.end());
    ++bound_threads;
  }
  // A bound caller hands its binding down to every thread that it starts.
  if (caller != all) return static_cast<int>(std::max(taken.size(), caller.size()));
  // Bound threads with a CPU each hold nothing back. If they crowd, the caller adds only itself.
  const bool are_crowded = bound_threads > taken.size();
  return static_cast<int>(are_crowded ? std::min(all.size(), taken.size() + 1) : all.size());
}

void pin_to_cpus(std::string_view list) {
  const std::vector<int> allowed = os::allowed_cpus();
  if (allowed.empty()) throw Error("this system does not let a process choose its CPUs");
  std::vector<int> chosen;
  std::istringstream ranges(std::string(list) + ",");
  for (std::string range; std::getline(ranges, range, ',');) {
    const std::size_t dash = range.find('-');
    const std::optional<int> first = parse_cpu(range.substr(0, dash));
    const std::optional<int> last =
        dash == std::string::npos ? first : parse_cpu(range.substr(dash + 1));
    if (!first || !last || *last < *first) {
      throw Error(fmt::format("'{}' is not a list of CPUs such as 2, 0-3 or 0,2", list));
    }
    for (int cpu = *first; cpu <= *last; ++cpu) {
      if (!std::binary_search(allowed.begin(), allowed.end(), cpu)) {
        throw Error(fmt::format("CPU {} is not available; this process may use {}", cpu,
                                format_cpus(allowed)));
      }
      chosen.push_back(cpu);
    }
  }
  try {
    os::keep_to_cpus(chosen);
  } catch (const std::system_error& error) {
    throw Error("the system refuses to pin this process: " + error.code().message());
  }
  pinned_cpus = format_cpus(os::allowed_cpus());
}

reports::Conditions current_conditions(const fs::path& root) {
  const fs::path cpus = root / "sys/devices/system/cpu";
  std::set<std::string> governors;
  for (const int cpu : os::allowed_cpus()) {
    const fs::path file = cpus / fmt::format("cpu{}/cpufreq/scaling_governor", cpu);
    if (const auto governor = first_value<std::string>(file)) governors.insert(*governor);
  }
  return {.pin = pinned_cpus,
          .governor = fmt::format("{}", fmt::join(governors, ", ")),
          .turbo = turbo_of(cpus),
          .load = first_value<double>(root / "proc/loadavg"),
          .cpu_quota = kernels::cpu_quota(root)};
}

}  // namespace rasterbench::harness
