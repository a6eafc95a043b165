#include "reports/history/events.hpp"

#include <algorithm>
#include <map>

namespace rasterbench::reports {
namespace {

/// Finds one benchmark's events.
class EventFinder {
 public:
  EventFinder(const Trends& all, std::size_t index)
      : benchmark_(all.benchmarks[index]), index_(index), newest_(all.commits.size() - 1) {}

  std::vector<Event> events() && {
    add_failures();
    add_pictures();
    for (const CountTrend& trend : benchmark_.counts) add_count_steps(trend);
    for (const Trend& trend : benchmark_.trends) {
      for (const TrendStep& step : trend.steps) add_time_step(EventKind::time_step, trend, step);
      if (trend.suspect && trend.points.back().last.commit == newest_)
        add_time_step(EventKind::suspect, trend, *trend.suspect);
    }
    return std::move(events_);
  }

 private:
  Event& add(EventKind kind, std::optional<std::size_t> before, const Sighting& sighting) {
    return events_.emplace_back(
        Event{kind, index_, before, sighting.commit, sighting, sighting.commit == newest_});
  }

  /// Whether an event that `matches` has been found after commit `before`, up to commit `after`.
  bool is_told(std::size_t before, std::size_t after, std::predicate<Event> auto matches) const {
    return std::any_of(events_.begin(), events_.end(), [&](const Event& event) {
      return event.after > before && event.after <= after && matches(event);
    });
  }

  /// A commit fails if any of its runs does, on whatever CPU.
  void add_failures() {
    std::map<std::size_t, Sighting> worst;
    for (const Sighting& sighting : benchmark_.sightings) {
      if (!worst.contains(sighting.commit) || sighting.has_failed())
        worst[sighting.commit] = sighting;
    }
    std::optional<std::size_t> before;
    for (const auto& [commit, sighting] : worst) {
      if (sighting.has_failed()) {
        const bool goes_on = before && worst[*before].has_failed();
        Event& event = goes_on ? events_.back() : add(EventKind::failure, before, sighting);
        event.sighting = sighting;
        event.is_current = commit == newest_;
      }
      before = commit;
    }
  }

  /// Each CPU meets a new picture in its turn. Only the first to do so tells of it.
  void add_pictures() {
    std::multimap<std::size_t, const TrendPoint*> redrawn;
    for (const Trend& trend : benchmark_.trends) {
      for (const TrendPoint& point : trend.points) {
        if (point.new_picture) redrawn.emplace(point.last.commit, &point);
      }
    }
    for (const auto& [commit, point] : redrawn) {
      const Sighting& before = std::prev(point)->last;
      const auto is_alike = [&hash = point->last.row->check.picture_hash](const Event& event) {
        return event.kind == EventKind::picture && event.sighting.row->check.picture_hash == hash;
      };
      if (is_told(before.commit, commit, is_alike)) continue;
      add(EventKind::picture, before.commit, point->last).circumstances.setup_changes =
          outside_changes(before, point->last);
    }
  }

  void add_count_steps(const CountTrend& trend) {
    for (std::size_t i = 1; i < trend.points.size(); ++i) {
      const CountPoint& point = trend.points[i];
      if (!point.step) continue;
      const Sighting& before = trend.points[i - 1].last;
      Event& event = add(EventKind::count_step, before.commit, point.last);
      event.counts = point.step;
      event.circumstances.setup_changes = outside_changes(before, point.last);
    }
  }

  void add_time_step(EventKind kind, const Trend& trend, const TrendStep& step) {
    const std::size_t before = trend.points[step.step.index - 1].last.commit;
    const Sighting& after = trend.points[step.step.index].last;
    // Counts show a slowdown a commit sooner, and it is not news twice.
    const bool is_counted = is_told(before, after.commit, [](const Event& event) {
      return event.kind == EventKind::count_step && event.is_slowdown();
    });
    if (kind == EventKind::suspect && (is_counted || !step.circumstances.blames_commit())) return;
    Event& event = add(kind, before, after);
    event.is_current = !is_counted && trend.points[step.known_at].last.commit == newest_;
    event.circumstances = step.circumstances;
    event.time_ratio = step.step.time_ratio;
  }

  const BenchmarkTrends& benchmark_;
  std::size_t index_;
  std::size_t newest_;
  std::vector<Event> events_;
};

}  // namespace

bool Event::is_slowdown() const {
  return counts ? counts->finding == Finding::slower : time_ratio > 1;
}

bool Event::fails_check() const {
  if (!is_current || kind == EventKind::suspect) return false;
  return kind == EventKind::failure || (is_slowdown() && circumstances.blames_commit());
}

std::vector<Event> find_events(const Trends& all) {
  std::vector<Event> events;
  for (std::size_t index = 0; index < all.benchmarks.size(); ++index) {
    for (Event& event : EventFinder(all, index).events()) events.push_back(std::move(event));
  }
  std::map<std::pair<std::size_t, std::size_t>, bool> is_apart;
  for (Event& event : events) {
    if (!event.before) continue;
    const auto [known, is_new] = is_apart.try_emplace({*event.before, event.after});
    if (is_new) {
      known->second = is_on_another_branch(*all.ancestry, all.commits[*event.before].hash,
                                           all.commits[event.after].hash);
    }
    event.circumstances.is_another_branch = known->second;
  }
  return events;
}

}  // namespace rasterbench::reports
