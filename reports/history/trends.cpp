#include "reports/history/trends.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "reports/comparison/picture_change.hpp"
#include "reports/results/controls.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/race.hpp"
#include "reports/results/workload_names.hpp"

namespace rasterbench::reports {
namespace {

constexpr std::size_t least_side = 2;  ///< Times on either side of a step: one alone is a spike.
constexpr std::size_t most_before = 5;
constexpr std::size_t most_after = 3;
constexpr double noise_multiple = 3;

/// The logarithm of the least change that counts.
double step_threshold(std::span<const double> seconds) {
  std::vector<double> changes;
  for (std::size_t i = 1; i < seconds.size(); ++i) {
    changes.push_back(std::abs(std::log(seconds[i] / seconds[i - 1])));
  }
  return std::max(std::log1p(tie_margin), noise_multiple * median(changes));
}

std::span<const double> times_from(std::span<const double> seconds, std::size_t index) {
  return seconds.subspan(index, std::min(most_after, seconds.size() - index));
}

/// 1 if all of `after` are slower than the level of `before` by the threshold, -1 if all are
/// faster, and otherwise 0. Of two middle times the nearer is the level, since the other may be a
/// spike.
int direction_from(std::span<const double> before, std::span<const double> after,
                   double threshold) {
  std::vector<double> sorted(before.begin(), before.end());
  std::sort(sorted.begin(), sorted.end());
  const auto [least, most] = std::minmax_element(after.begin(), after.end());
  if (std::log(*least / sorted[sorted.size() / 2]) > threshold) return 1;
  return std::log(sorted[(sorted.size() - 1) / 2] / *most) > threshold ? -1 : 0;
}

/// Of a commit's timed rows, those with the workload and the setup that it last had.
TrendPoint pooled_point(std::span<const Sighting> sightings) {
  const Sighting& last = sightings.back();
  std::vector<double> quiet_times;
  double slowest = 0;
  bool varies = false;
  for (const auto& [commit, row, context] : sightings) {
    if (row->workload_hash != last.row->workload_hash ||
        !setup_changes(*context, *last.context).empty())
      continue;
    quiet_times.push_back(quiet_time(row->seconds));
    slowest = std::max(slowest, median(row->seconds));
    varies = varies || compare_pictures({&row->check, 1}, {&last.row->check, 1}).has_changed();
  }
  const Estimate seconds{median(quiet_times), quantile(quiet_times, 0), slowest};
  return {last.commit,   megapixels_per_second(*last.row, seconds),
          seconds.value, last.row,
          last.context,  false,
          varies};
}

std::vector<SetupChange> changes_between(const TrendPoint& before, const TrendPoint& after) {
  std::vector<SetupChange> changes = setup_changes(*before.context, *after.context);
  const auto check = [&changes](std::string_view name, const std::string& old,
                                const std::string& next) {
    if (old != next) changes.push_back({name, old, next});
  };
  const auto method = [](const TrendPoint& point) {
    return point.context->controls.empty() ? "one process" : "spread rounds";
  };
  check("timing method", method(before), method(after));
  // To a kernel from elsewhere, rasterbench itself is part of the setup.
  const Role role = after.row->role;
  if (role == Role::plugin || role == Role::peer)
    check("build of rasterbench", before.context->commit, after.context->commit);
  if (role == Role::peer) check("library", before.row->version, after.row->version);
  return changes;
}

/// The median slowdown of the machine over all pairs of a fast and a slow point.
std::optional<double> median_slowdown(std::span<const TrendPoint> fast,
                                      std::span<const TrendPoint> slow) {
  std::vector<double> slowdowns;
  for (const TrendPoint& one : fast) {
    for (const TrendPoint& other : slow) {
      const auto slowdown =
          machine_slowdown(one.context->controls, other.context->controls, one.row->threads);
      if (slowdown) slowdowns.push_back(*slowdown);
    }
  }
  return slowdowns.empty() ? std::nullopt : std::optional(std::max(1.0, median(slowdowns)));
}

TrendStep explain(const Step& step, std::span<const TrendPoint> points) {
  const auto before = points.subspan(step.index - least_side, least_side);
  const auto after = points.subspan(step.index, least_side);
  const bool slower = step.time_ratio > 1;
  TrendStep explained{step, changes_between(before.back(), after.front()),
                      slower ? median_slowdown(before, after) : median_slowdown(after, before)};
  // A small step must not be put down to controls that barely moved.
  const double machine = explained.control_change.value_or(1);
  const double size = slower ? step.time_ratio : 1 / step.time_ratio;
  explained.is_the_machine =
      machine > 1 + tie_margin && size < allowance_for(machine) * (1 + tie_margin);
  return explained;
}

/// Each stretch with one workload is searched by itself.
std::vector<TrendStep> steps_of(std::span<const TrendPoint> points) {
  std::vector<TrendStep> steps;
  for (std::size_t start = 0; start < points.size();) {
    std::vector<double> seconds{points[start].seconds};
    for (std::size_t i = start + 1; i < points.size() && !points[i].new_workload; ++i) {
      seconds.push_back(points[i].seconds);
    }
    for (const Step& step : find_steps(seconds)) {
      steps.push_back(explain({start + step.index, step.time_ratio}, points));
    }
    start += seconds.size();
  }
  return steps;
}

bool has_new_picture(const TrendPoint& before, const TrendPoint& point) {
  return !point.new_workload && !before.picture_varies && !point.picture_varies &&
         compare_pictures({&before.row->check, 1}, {&point.row->check, 1}).has_changed();
}

Trend trend_of(const std::vector<Sighting>& sightings) {
  Trend trend{.cpu = sightings.front().context->cpu};
  std::map<std::size_t, std::vector<Sighting>> timed;
  for (const Sighting& sighting : sightings) {
    if (sighting.row->check.status == Status::failed) trend.failures.push_back(sighting.commit);
    if (!sighting.row->seconds.empty()) timed[sighting.commit].push_back(sighting);
  }
  std::sort(trend.failures.begin(), trend.failures.end());
  trend.failures.erase(std::unique(trend.failures.begin(), trend.failures.end()),
                       trend.failures.end());
  for (const auto& [commit, at_one_commit] : timed) {
    TrendPoint point = pooled_point(at_one_commit);
    point.new_workload =
        !trend.points.empty() && trend.points.back().row->workload_hash != point.row->workload_hash;
    point.new_picture = !trend.points.empty() && has_new_picture(trend.points.back(), point);
    trend.points.push_back(point);
  }
  trend.steps = steps_of(trend.points);
  return trend;
}

}  // namespace

std::vector<Step> find_steps(std::span<const double> seconds) {
  if (seconds.size() < 2 * least_side) return {};
  const double threshold = step_threshold(seconds);
  std::vector<Step> steps;
  std::size_t level_start = 0;
  for (std::size_t i = least_side; i + least_side <= seconds.size(); ++i) {
    const std::size_t before = std::min(i - level_start, most_before);
    if (before < least_side) continue;
    const std::span<const double> earlier = seconds.subspan(i - before, before);
    const int direction = direction_from(earlier, times_from(seconds, i), threshold);
    if (direction == 0) continue;
    // A wobble just before a step starts the search early.
    std::size_t index = i;
    const auto jump = [&](std::size_t at) {
      return direction * std::log(seconds[at] / seconds[at - 1]);
    };
    for (std::size_t at = i + 1; at < i + times_from(seconds, i).size(); ++at) {
      if (jump(at) > jump(index)) index = at;
    }
    if (index + least_side > seconds.size() ||
        direction_from(earlier, times_from(seconds, index), threshold) != direction)
      continue;
    steps.push_back({index, median(times_from(seconds, index)) / median(earlier)});
    level_start = i = index;
  }
  return steps;
}

Trends find_trends(const History& history) {
  Trends trends{commits_in_order(history)};
  std::map<std::string, std::size_t> index_of;
  for (const Commit& commit : trends.commits) index_of.emplace(commit.name, index_of.size());
  std::vector<Sighting> sightings;
  WorkloadNames names;
  std::map<const Row*, std::string> identity_of;
  for (const HistoryRun& run : history.runs) {
    std::vector<std::string> identities = names.identify(run.results.rows);
    for (std::size_t i = 0; i < identities.size(); ++i) {
      const Row& row = run.results.rows[i];
      identity_of.emplace(&row, std::move(identities[i]));
      // Without pixels there is no speed to chart.
      if (row.pixels == 0 && !row.seconds.empty()) continue;
      sightings.push_back({index_of.at(run.commit), &row, &run.results.contexts[row.context]});
    }
  }
  for (const std::vector<Sighting>& benchmark : group_by(
           sightings, [&](const Sighting& sighting) { return identity_of.at(sighting.row); })) {
    trends.benchmarks.push_back(
        {.row = benchmark.front().row, .counts = find_count_trends(benchmark)});
    for (const std::vector<Sighting>& on_one_cpu :
         group_by(benchmark, [](const Sighting& sighting) { return sighting.context->cpu; })) {
      trends.benchmarks.back().trends.push_back(trend_of(on_one_cpu));
    }
  }
  return trends;
}

}  // namespace rasterbench::reports
