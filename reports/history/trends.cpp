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

constexpr std::size_t least_side = times_for_a_step / 2;
constexpr std::size_t most_before = 5;
constexpr std::size_t most_after = 3;
constexpr double noise_multiple = 3;

/// The logarithm of the least change that counts.
double step_threshold(std::span<const double> seconds) {
  std::vector<double> changes;
  for (std::size_t i = 1; i < seconds.size(); ++i) {
    changes.push_back(std::abs(std::log(seconds[i] / seconds[i - 1])));
  }
  return std::max(std::log1p(tie_margin), changes.empty() ? 0 : noise_multiple * median(changes));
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
  return {.last = last,
          .megapixels_per_second = megapixels_per_second(*last.row, seconds),
          .seconds = seconds.value,
          .picture_varies = varies};
}

std::vector<SetupChange> changes_between(const Sighting& before, const Sighting& after) {
  std::vector<SetupChange> changes = setup_changes(*before.context, *after.context);
  const auto method = [](const Sighting& sighting) -> std::string {
    return sighting.context->controls.empty() ? "one process" : "spread rounds";
  };
  if (method(before) != method(after))
    changes.push_back({"timing method", method(before), method(after)});
  for (SetupChange& change : outside_changes(before, after)) changes.push_back(std::move(change));
  return changes;
}

/// The median slowdown of the machine over all pairs of a fast and a slow point.
std::optional<double> median_slowdown(std::span<const TrendPoint> fast,
                                      std::span<const TrendPoint> slow) {
  std::vector<double> slowdowns;
  for (const TrendPoint& one : fast) {
    for (const TrendPoint& other : slow) {
      const auto slowdown = machine_slowdown(one.last.context->controls,
                                             other.last.context->controls, one.last.row->threads);
      if (slowdown) slowdowns.push_back(*slowdown);
    }
  }
  return slowdowns.empty() ? std::nullopt : std::optional(std::max(1.0, median(slowdowns)));
}

Circumstances circumstances_of(const Step& step, std::span<const TrendPoint> points) {
  const auto before = points.first(step.index).last(std::min(step.index, least_side));
  const auto after = points.subspan(step.index, std::min(points.size() - step.index, least_side));
  Circumstances besides{changes_between(before.back().last, after.front().last),
                        median_slowdown(before, after), median_slowdown(after, before)};
  const bool is_slower = step.time_ratio > 1;
  const double machine = (is_slower ? besides.slower : besides.faster).value_or(1);
  const double size = is_slower ? step.time_ratio : 1 / step.time_ratio;
  // A small step must not be put down to controls that barely moved.
  besides.is_the_machine =
      machine > 1 + tie_margin && size < allowance_for(machine) * (1 + tie_margin);
  return besides;
}

/// The fewest times in which `step` is found. A later time may move a step by one.
std::size_t times_that_show(const Step& step, std::span<const double> seconds) {
  for (std::size_t count = step.index + 1; count < seconds.size(); ++count) {
    for (const Step& early : find_steps(seconds.first(count))) {
      const bool is_near = early.index + 1 >= step.index && early.index <= step.index + 1;
      if (is_near && (early.time_ratio > 1) == (step.time_ratio > 1)) return count;
    }
  }
  return seconds.size();
}

/// The last time over the level before it, if it has jumped by enough to start a slowdown.
std::optional<double> suspect_ratio(std::span<const double> seconds, std::size_t level_start) {
  const std::span<const double> earlier = seconds.first(seconds.size() - 1);
  const auto level = earlier.last(std::min(earlier.size() - level_start, most_before));
  const double threshold = step_threshold(earlier);
  if (level.empty() || std::log(seconds.back() / level.back()) <= threshold ||
      direction_from(level, seconds.last(1), threshold) != 1)
    return std::nullopt;
  return seconds.back() / median(level);
}

/// Each stretch with one workload is searched by itself.
void add_steps(Trend& trend) {
  const std::span<const TrendPoint> points = trend.points;
  for (std::size_t start = 0; start < points.size();) {
    std::vector<double> seconds{points[start].seconds};
    for (std::size_t i = start + 1; i < points.size() && !points[i].new_workload; ++i) {
      seconds.push_back(points[i].seconds);
    }
    const auto placed = [&](Step step, std::size_t times) {
      step.index += start;
      return TrendStep{step, circumstances_of(step, points), start + times - 1};
    };
    const std::vector<Step> steps = find_steps(seconds);
    for (const Step& step : steps)
      trend.steps.push_back(placed(step, times_that_show(step, seconds)));
    const auto ratio = suspect_ratio(seconds, steps.empty() ? 0 : steps.back().index);
    if (ratio && start + seconds.size() == points.size())
      trend.suspect = placed({seconds.size() - 1, *ratio}, seconds.size());
    start += seconds.size();
  }
}

bool has_new_picture(const TrendPoint& before, const TrendPoint& point) {
  return !point.new_workload && !before.picture_varies && !point.picture_varies &&
         compare_pictures({&before.last.row->check, 1}, {&point.last.row->check, 1}).has_changed();
}

Trend trend_of(const std::vector<Sighting>& sightings) {
  Trend trend{.cpu = sightings.front().context->cpu};
  std::map<std::size_t, std::vector<Sighting>> timed;
  for (const Sighting& sighting : sightings) {
    if (sighting.has_failed()) trend.failures.push_back(sighting.commit);
    if (!sighting.row->seconds.empty()) timed[sighting.commit].push_back(sighting);
  }
  std::sort(trend.failures.begin(), trend.failures.end());
  trend.failures.erase(std::unique(trend.failures.begin(), trend.failures.end()),
                       trend.failures.end());
  for (const auto& [commit, at_one_commit] : timed) {
    TrendPoint point = pooled_point(at_one_commit);
    point.new_workload = !trend.points.empty() && trend.points.back().last.row->workload_hash !=
                                                      point.last.row->workload_hash;
    point.new_picture = !trend.points.empty() && has_new_picture(trend.points.back(), point);
    trend.points.push_back(point);
  }
  add_steps(trend);
  return trend;
}

}  // namespace

std::vector<SetupChange> outside_changes(const Sighting& before, const Sighting& after) {
  std::vector<SetupChange> changes;
  const Role role = after.row->role;
  if ((role == Role::plugin || role == Role::peer) &&
      before.context->commit != after.context->commit)
    changes.push_back({"build of rasterbench", before.context->commit, after.context->commit});
  if (role == Role::peer && before.row->version != after.row->version)
    changes.push_back({"library", before.row->version, after.row->version});
  return changes;
}

std::vector<Step> find_steps(std::span<const double> seconds) {
  if (seconds.size() < 2 * least_side) return {};
  const double threshold = step_threshold(seconds);
  std::vector<Step> steps;
  std::size_t level_start = 0;
  for (std::size_t i = 1; i + least_side <= seconds.size(); ++i) {
    const std::size_t before = std::min(i - level_start, most_before);
    if (before < least_side && i > 1) continue;
    const std::span<const double> earlier = seconds.subspan(i - before, before);
    const int direction = direction_from(earlier, times_from(seconds, i), threshold);
    if (direction == 0 || (before < least_side && direction < 0)) continue;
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
  Trends trends{commits_in_order(history), &history.ancestry};
  std::map<const HistoryRun*, std::size_t> index_of;
  for (std::size_t i = 0; i < trends.commits.size(); ++i) {
    for (const HistoryRun* run : trends.commits[i].runs) index_of.emplace(run, i);
  }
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
      sightings.push_back({index_of.at(&run), &row, &run.results.contexts[row.context]});
    }
  }
  for (const std::vector<Sighting>& benchmark : group_by(
           sightings, [&](const Sighting& sighting) { return identity_of.at(sighting.row); })) {
    trends.benchmarks.push_back({.row = benchmark.front().row,
                                 .sightings = benchmark,
                                 .counts = find_count_trends(benchmark)});
    for (const std::vector<Sighting>& on_one_cpu :
         group_by(benchmark, [](const Sighting& sighting) { return sighting.context->cpu; })) {
      trends.benchmarks.back().trends.push_back(trend_of(on_one_cpu));
    }
  }
  return trends;
}

}  // namespace rasterbench::reports
