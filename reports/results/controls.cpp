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

/// One run's controls, each taken at the quantile `share`.
struct Level {
  const Controls& controls;
  double share;
};

std::optional<double> greatest_ratio(Level before, Level after, int threads) {
  std::optional<double> most;
  for (const auto& [name, seconds] : after.controls) {
    if (!bears_on(name, threads) || !before.controls.contains(name)) continue;
    const double ratio =
        quantile(seconds, after.share) / quantile(before.controls.at(name), before.share);
    most = std::max(most.value_or(0), ratio);
  }
  return most;
}

}  // namespace

std::optional<double> machine_slowdown(const Controls& before, const Controls& after, int threads) {
  return greatest_ratio({before, quiet_share}, {after, quiet_share}, threads);
}

std::optional<double> unlucky_slowdown(const Controls& before, const Controls& after, int threads) {
  return greatest_ratio({before, 0.25}, {after, 0.5}, threads);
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
