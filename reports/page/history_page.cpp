#include "reports/page/history_page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "embedded/history_html.hpp"
#include "reports/history/digest.hpp"
#include "reports/page/history_summary.hpp"
#include "reports/page/parts.hpp"
#include "reports/page/shell.hpp"
#include "reports/results/dates.hpp"
#include "reports/views/count_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// Past this many, only the benchmarks with an event start open.
constexpr std::size_t most_open_benchmarks = 12;

/// Each CPU and build that measured the commit.
Items setups_of(const Commit& commit) {
  std::set<std::string> setups;
  for (const HistoryRun* run : commit.runs) {
    for (const Context& context : run->results.contexts) {
      std::vector<std::string> parts{context.cpu, context.compiler, context.build_type};
      std::erase(parts, "");
      setups.insert(fmt::format("{}", fmt::join(parts, ", ")));
    }
  }
  Items items;
  for (const std::string& setup : setups) items.push_back({{"setup", setup}});
  return items;
}

/// The events that `belongs` picks, for a chart's marks and the table under it.
Items marks_of(const Trends& all, std::span<const Event> events,
               std::predicate<Event> auto belongs) {
  Items marks;
  for (const Event& event : events) {
    if (!belongs(event)) continue;
    const EventWords words = words_for(event);
    const Commit& commit = all.commits[event.after];
    marks.push_back({{"position", std::to_string(event.after)},
                     {"status", words.status},
                     {"change", words.change},
                     {"commit", commits_of(all, event)},
                     {"day", day_of(commit)}});
  }
  return marks;
}

Fields trend_fields(const Trends& all, const Trend& trend, std::span<const Event> events,
                    std::size_t colour) {
  std::vector<std::string> points;
  std::vector<std::size_t> breaks;
  std::vector<std::string> notes;
  for (const TrendPoint& point : trend.points) {
    const std::size_t commit = point.last.commit;
    points.push_back(format_point(static_cast<double>(commit), point.megapixels_per_second));
    if (!point.new_workload) continue;
    breaks.push_back(commit);
    notes.push_back(all.commits[commit].name);
  }
  std::vector<std::string> failures;
  failures.reserve(trend.failures.size());
  for (const std::size_t i : trend.failures) failures.push_back(all.commits[i].name);
  const auto speed_of = [&trend](std::size_t i) {
    return trend.points.empty() ? "–" : format_figure(trend.points[i].megapixels_per_second.value);
  };
  const auto is_marked = [&trend](const Event& event) {
    return (event.kind == EventKind::picture || event.kind == EventKind::time_step) &&
           event.sighting.context->cpu == trend.cpu;
  };
  return {{"cpu", trend.cpu.empty() ? "unknown CPU" : trend.cpu},
          {"colour", std::to_string(colour)},
          {"points", fmt::format("[{}]", fmt::join(points, ","))},
          {"breaks", fmt::format("[{}]", fmt::join(breaks, ","))},
          {"count", format_count(points.size())},
          {"first", speed_of(0)},
          {"latest", speed_of(points.size() - 1)},
          {"marks", marks_of(all, events, is_marked)},
          {"new_workloads", format_list(notes)},
          {"failures", format_list(failures)}};
}

Fields series_fields(const CountTrend& trend, std::string_view name, std::size_t colour,
                     const std::function<double(const Counts&)>& total_of) {
  std::vector<double> values;
  std::vector<std::string> points;
  std::vector<std::size_t> breaks;
  for (const CountPoint& point : trend.points) {
    const Row& row = *point.last.row;
    const double value = values.emplace_back(per_pixel(row, total_of(*row.counts)).value_or(0));
    points.push_back(format_point(static_cast<double>(point.last.commit), {value, value, value}));
    if (point.new_workload) breaks.push_back(point.last.commit);
  }
  return {{"event", name},
          {"colour", std::to_string(colour)},
          {"points", fmt::format("[{}]", fmt::join(points, ","))},
          {"breaks", fmt::format("[{}]", fmt::join(breaks, ","))},
          {"first", format_per_pixel(values.front())},
          {"latest", format_per_pixel(values.back())},
          {"is_cost", colour == 1}};
}

Fields count_trend_fields(const Trends& all, const CountTrend& trend,
                          std::span<const Event> events) {
  Items series{series_fields(trend, "cost", 1, weighted_cost)};
  for (const CountedEvent& event : counted_events) {
    series.push_back(series_fields(trend, event.name, series.size() + 1, [&](const Counts& counts) {
      return static_cast<double>(counts.*event.member);
    }));
  }
  const auto is_marked = [&trend](const Event& event) {
    return event.counts &&
           std::any_of(trend.points.begin(), trend.points.end(), [&event](const CountPoint& point) {
             return point.last.row == event.sighting.row;
           });
  };
  return {{"setup", trend.setup}, {"series", series}, {"marks", marks_of(all, events, is_marked)}};
}

/// `events` are the benchmark's own.
Fields benchmark_fields(const Trends& all, std::size_t index, std::span<const Event> events,
                        std::map<std::string, std::size_t>& colours) {
  Items trends;
  for (const Trend& trend : all.benchmarks[index].trends) {
    const std::size_t colour = colours.emplace(trend.cpu, colours.size() + 1).first->second;
    trends.push_back(trend_fields(all, trend, events, colour));
  }
  Items counted;
  for (const CountTrend& trend : all.benchmarks[index].counts)
    counted.push_back(count_trend_fields(all, trend, events));
  std::map<EventKind, std::size_t> tally;
  for (const Event& event : events) ++tally[event.kind];
  const std::size_t steps = tally[EventKind::count_step] + tally[EventKind::time_step];
  return merged(benchmark_name_fields(all, index),
                {{"outcome", steps == 0 ? "no steps" : format_count(steps, "step")},
                 {"failed", tally[EventKind::failure] > 0},
                 {"redrawn", tally[EventKind::picture] > 0},
                 {"open", !events.empty() || all.benchmarks.size() <= most_open_benchmarks},
                 {"trends", trends},
                 {"counted", counted}});
}

}  // namespace

std::string format_history_html(const History& history) {
  const Trends all = find_trends(history);
  const std::vector<Event> events = find_events(all);
  std::map<std::string, std::size_t> colours;
  Items benchmarks;
  std::vector<Row> rows;
  auto first = events.begin();
  for (std::size_t index = 0; index < all.benchmarks.size(); ++index) {
    const auto end = std::find_if(first, events.end(),
                                  [index](const Event& event) { return event.benchmark != index; });
    benchmarks.push_back(benchmark_fields(all, index, {first, end}, colours));
    rows.push_back(*all.benchmarks[index].row);
    first = end;
  }
  Items commits;
  for (const Commit& commit : all.commits) {
    commits.push_back(
        {{"commit", commit.name},
         {"subject", commit.subject},
         {"day", day_of(commit)},
         {"time", commit.date ? format_date(*commit.date).substr(11, 5) + " UTC" : ""},
         {"dated_by_run", commit.dated_by_run},
         {"setups", setups_of(commit)}});
  }
  return fill_page(
      embedded::history_html(),
      merged(history_summary_fields(all, events, events.size()),
             {{"filters", filters_of(rows)}, {"benchmarks", benchmarks}, {"measured", commits}}));
}

}  // namespace rasterbench::reports
