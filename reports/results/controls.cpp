#include "reports/results/controls.hpp"

#include <algorithm>
#include <cmath>

#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {
namespace {

/// scripts/calibrate-run shows what this gives in false alarms and in misses.
constexpr double sensitivity = 1.5;
constexpr double disturbed_ratio = 1.5;

bool bears_on(const std::string& control, int threads) {
  return threads > 1 || control != threads_control;
}

}  // namespace

std::optional<double> machine_slowdown(const Controls& before, const Controls& after, int threads,
                                       double share) {
  std::optional<double> most;
  for (const auto& [name, seconds] : after) {
    if (!bears_on(name, threads) || !before.contains(name)) continue;
    most = std::max(most.value_or(0), quantile(seconds, share) / quiet_time(before.at(name)));
  }
  return most;
}

double allowance_for(double machine_slowdown) {
  return std::pow(std::max(1.0, machine_slowdown), sensitivity);
}

double busy_share(const Controls& controls, int threads) {
  double most = 0;
  for (const auto& [name, seconds] : controls) {
    if (!bears_on(name, threads)) continue;
    const bool has_one_thread = name == threads_control && controls.contains(arithmetic_control);
    const double limit =
        disturbed_ratio * quiet_time(has_one_thread ? controls.at(arithmetic_control) : seconds);
    const auto disturbed = std::count_if(seconds.begin(), seconds.end(),
                                         [limit](double time) { return time > limit; });
    most = std::max(most, static_cast<double>(disturbed) / static_cast<double>(seconds.size()));
  }
  return most;
}

}  // namespace rasterbench::reports
