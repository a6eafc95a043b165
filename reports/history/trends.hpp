#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reports/history/commits.hpp"
#include "reports/history/count_trends.hpp"
#include "reports/results/setup.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {

/// A lasting change in a series of times.
struct Step {
  std::size_t index = 0;  ///< Of the first time after it.
  double time_ratio = 1;  ///< After over before, so above 1 is slower.

  friend bool operator==(const Step&, const Step&) = default;
};

/// Two before a step and two after it, since one alone may be a spike.
inline constexpr std::size_t times_for_a_step = 4;

/// A time starts a step when it and the next two (or the next one, at the end) all lie on one side
/// of the level before it, by more than the tie margin and more than three times the noise. The
/// level is the median of the last two to five times since the previous step; the noise is the
/// median change between neighbours in the whole series. The step is put at the largest jump
/// among those times. Noise only adds time, so a first time alone is level enough for a slowdown.
std::vector<Step> find_steps(std::span<const double> seconds);

/// Whatever besides the commit could have made a change.
struct Circumstances {
  std::vector<SetupChange> setup_changes{};
  // How far any control moved each way, as a ratio of at least 1. Absent without controls.
  std::optional<double> slower{};
  std::optional<double> faster{};
  bool is_the_machine = false;     ///< That is enough to explain the change.
  bool is_another_branch = false;  ///< The later commit does not descend from the earlier.

  [[nodiscard]] bool blames_commit() const {
    return setup_changes.empty() && !is_the_machine && !is_another_branch;
  }
};

/// To a kernel from elsewhere, rasterbench itself is part of the setup, and so is a peer's library.
std::vector<SetupChange> outside_changes(const Sighting& before, const Sighting& after);

struct TrendStep {
  Step step{};  ///< Its index is into Trend::points.
  Circumstances circumstances{};
  std::size_t known_at = 0;  ///< The point with which the step could first be found.
};

/// One benchmark at one commit. Several runs of it count as their median.
struct TrendPoint {
  Sighting last{};  ///< The commit's last run.
  /// The quiet speed. The interval runs from the lowest median speed to the highest quiet one.
  Estimate megapixels_per_second{};
  double seconds = 0;           ///< The quiet time.
  bool new_workload = false;    ///< Its hash changed, so it cannot be compared with the last point.
  bool picture_varies = false;  ///< The commit's runs drew different pictures.
  bool new_picture = false;     ///< It drew other bytes for the same workload.
};

/// One benchmark on one CPU model.
struct Trend {
  std::string cpu{};
  std::vector<TrendPoint> points{};
  std::vector<TrendStep> steps{};
  /// The last time, if it is slower by enough to start a step, should the next one agree.
  std::optional<TrendStep> suspect{};
  std::vector<std::size_t> failures{};  ///< The commits at which it failed.
};

struct BenchmarkTrends {
  const Row* row = nullptr;  ///< Its first, in the history.
  std::vector<Sighting> sightings{};
  std::vector<Trend> trends{};
  std::vector<CountTrend> counts{};
};

struct Trends {
  std::vector<Commit> commits{};  ///< Oldest first.
  const Ancestry* ancestry = nullptr;
  std::vector<BenchmarkTrends> benchmarks{};
};

/// Points into `history`.
Trends find_trends(const History& history);

}  // namespace rasterbench::reports
