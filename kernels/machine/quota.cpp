#include "kernels/machine/quota.hpp"

#include <algorithm>
#include <fstream>
#include <string>

#include "rasterbench/draw.hpp"

namespace rasterbench::kernels {
namespace {

namespace fs = std::filesystem;

/// The CPUs' worth of time that one control group allows, under either version of cgroups.
std::optional<double> quota_in(const fs::path& group) {
  double quota = 0;
  double period = 0;
  std::ifstream(group / "cpu.cfs_quota_us") >> quota;
  std::ifstream(group / "cpu.cfs_period_us") >> period;
  std::ifstream(group / "cpu.max") >> quota >> period;
  return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

}  // namespace

// The tightest quota of this process's control groups and of all above them.
std::optional<double> cpu_quota(const fs::path& root) {
  std::optional<double> least;
  std::ifstream groups(root / "proc/self/cgroup");
  // A line is "number:controllers:path", and version 2 names no controllers.
  for (std::string number, controllers, path; std::getline(groups, number, ':') &&
                                              std::getline(groups, controllers, ':') &&
                                              std::getline(groups, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos)
      continue;
    const fs::path mount = root / "sys/fs/cgroup" / (controllers.empty() ? "" : "cpu");
    for (fs::path group = fs::path(path).relative_path();; group = group.parent_path()) {
      if (const auto quota = quota_in(mount / group))
        least = std::min(*quota, least.value_or(*quota));
      if (group.empty()) break;
    }
  }
  return least;
}

int threads_within(std::optional<double> quota) {
  return static_cast<int>(std::clamp<double>(quota.value_or(max_threads), 1, max_threads));
}

int quota_threads() {
  static const int threads = threads_within(cpu_quota());
  return threads;
}

}  // namespace rasterbench::kernels
