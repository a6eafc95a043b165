#include "kernels/machine/quota.hpp"

#include <algorithm>

#include "kernels/machine/control_groups.hpp"
#include "kernels/machine/plain_file.hpp"
#include "rasterbench/draw.hpp"

namespace rasterbench::kernels {
namespace {

namespace fs = std::filesystem;

/// The CPUs' worth of time that one control group allows, under either version of cgroups.
std::optional<double> quota_in(const fs::path& group) {
  double quota = 0;
  double period = 0;
  open_without_locale(group / "cpu.cfs_quota_us") >> quota;
  open_without_locale(group / "cpu.cfs_period_us") >> period;
  open_without_locale(group / "cpu.max") >> quota >> period;
  return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

}  // namespace

std::optional<double> cpu_quota(const fs::path& root) {
  std::optional<double> least;
  for (const fs::path& group : control_groups("cpu", root)) {
    if (const auto quota = quota_in(group)) least = std::min(*quota, least.value_or(*quota));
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
