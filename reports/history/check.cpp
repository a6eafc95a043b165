#include "reports/history/check.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/error.hpp"
#include "reports/history/digest.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

std::string event_text(const EventWords& words, TerminalStyle style) {
  const Event& event = *words.event;
  const std::string_view colour = words.status == "faster" ? ansi_green : ansi_yellow;
  std::string text = fmt::format(
      "  {}: {}\n", paint({words.change, event.fails_check() ? ansi_red : colour}, style),
      printable(describe(*event.sighting.row) +
                (event.is_timed() ? ", on " + event.sighting.context->cpu : "")));
  return words.details.empty() ? text : text + wrap_note(printable(words.details));
}

std::string interval_text(const Interval& interval, TerminalStyle style) {
  const std::string title =
      interval.name + (interval.subject.empty() ? "" : " " + interval.subject);
  std::string text = paint({shorten(printable(title), page_columns), ansi_bold}, style) + "\n";
  const std::size_t listed = std::min(interval.events.size(), most_listed_events);
  for (std::size_t i = 0; i < listed; ++i) text += event_text(interval.events[i], style);
  if (const std::size_t rest = interval.events.size() - listed; rest > 0)
    text += fmt::format("  {} more are on the page of `history report`.\n", format_count(rest));
  for (const std::string& note : interval.notes) text += wrap_note(printable(note), "  ");
  for (const std::string& candidate : interval.candidates)
    text += "    " + shorten(printable(candidate), page_columns - 4) + "\n";
  if (!interval.command.empty())
    text += wrap_note(interval.command_note, "  ") + "    " + printable(interval.command) + "\n";
  return text + "\n";
}

bool is_seen_at(const BenchmarkTrends& benchmark, std::size_t commit) {
  return std::any_of(benchmark.sightings.begin(), benchmark.sightings.end(),
                     [commit](const Sighting& sighting) { return sighting.commit == commit; });
}

/// Whether a slowdown could have become known at `commit`.
bool has_judged_speed(const BenchmarkTrends& benchmark, std::size_t commit) {
  const auto ends_with_run = [commit](const auto& points, std::size_t length) {
    return points.size() >= length && points.back().last.commit == commit &&
           std::none_of(points.end() - static_cast<std::ptrdiff_t>(length) + 1, points.end(),
                        [](const auto& point) { return point.new_workload; });
  };
  return std::any_of(benchmark.counts.begin(), benchmark.counts.end(),
                     [&](const CountTrend& trend) { return ends_with_run(trend.points, 2); }) ||
         std::any_of(benchmark.trends.begin(), benchmark.trends.end(), [&](const Trend& trend) {
           return ends_with_run(trend.points, times_for_a_step);
         });
}

/// What the check could not judge, so that a pass claims no more than it shows.
std::string limits_text(const Trends& all, std::size_t failing) {
  const std::size_t newest = all.commits.size() - 1;
  std::size_t unjudged = 0;
  std::size_t gone = 0;
  for (const BenchmarkTrends& benchmark : all.benchmarks) {
    if (is_seen_at(benchmark, newest)) {
      if (!has_judged_speed(benchmark, newest)) ++unjudged;
    } else if (newest > 0 && is_seen_at(benchmark, newest - 1)) {
      ++gone;
    }
  }
  std::string text;
  if (unjudged > failing) {
    text +=
        wrap_note(fmt::format("The speed of {} was not judged. That takes times from {} commits "
                              "on one CPU model, or counts from two.",
                              format_count(unjudged - failing, "benchmark"), times_for_a_step),
                  "");
  }
  if (gone > 0) {
    text += fmt::format("The newest commit has no result for {} of the one before.\n",
                        format_count(gone, "benchmark"));
  }
  return text;
}

std::string verdict_text(const Trends& all, std::size_t measured, std::span<const Event> events) {
  std::vector<std::string> findings;
  const auto add = [&](std::string_view noun, std::predicate<Event> auto matches) {
    const auto count =
        static_cast<std::size_t>(std::count_if(events.begin(), events.end(), matches));
    if (count > 0) findings.push_back(format_count(count, noun));
  };
  add("failure", [](const Event& event) { return event.kind == EventKind::failure; });
  add("new slowdown",
      [](const Event& event) { return event.kind != EventKind::failure && event.fails_check(); });
  add("changed picture", [](const Event& event) { return event.kind == EventKind::picture; });
  add("unconfirmed slowdown", [](const Event& event) { return event.kind == EventKind::suspect; });
  return fmt::format(" at {}: {} in {}.\n", printable(all.commits.back().name),
                     findings.empty() ? "no failure and no new slowdown" : format_list(findings),
                     format_count(measured, "benchmark"));
}

}  // namespace

HistoryCheck check_history(const History& history, TerminalStyle style) {
  const Trends all = find_trends(history);
  const auto measured = static_cast<std::size_t>(std::count_if(
      all.benchmarks.begin(), all.benchmarks.end(),
      [&all](const auto& benchmark) { return is_seen_at(benchmark, all.commits.size() - 1); }));
  if (measured == 0) {
    throw FileError(fmt::format("there is nothing to check: no benchmark at {} drew a pixel",
                                all.commits.back().name));
  }
  std::vector<Event> events = find_events(all);
  std::erase_if(events, [](const Event& event) { return !event.is_current; });
  std::vector<Interval> intervals = intervals_of(all, events);
  const auto is_failure = [](const Event& event) { return event.kind == EventKind::failure; };
  std::stable_partition(intervals.begin(), intervals.end(), [&](const Interval& interval) {
    return is_failure(*interval.events.front().event);
  });
  HistoryCheck check{std::none_of(events.begin(), events.end(), std::mem_fn(&Event::fails_check))};
  for (const Interval& interval : intervals) check.text += interval_text(interval, style);
  check.text += limits_text(
      all, static_cast<std::size_t>(std::count_if(events.begin(), events.end(), is_failure)));
  check.text +=
      paint(check.has_passed ? Cell{"Passed", ansi_green} : Cell{"FAILED", ansi_red}, style);
  check.text += verdict_text(all, measured, events);
  return check;
}

}  // namespace rasterbench::reports
