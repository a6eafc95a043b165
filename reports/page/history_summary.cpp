#include "reports/page/history_summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "embedded/history_md.hpp"
#include "reports/comparison/comparison.hpp"
#include "reports/history/digest.hpp"
#include "reports/page/parts.hpp"
#include "reports/views/escape.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// "events", and how many "more" there are.
Fields event_list(const Trends& all, std::span<const EventWords> events, std::size_t most) {
  Items items;
  for (const EventWords& words : events.first(std::min(events.size(), most))) {
    const Event& event = *words.event;
    items.push_back(merged(benchmark_name_fields(all, event.benchmark),
                           {{"status", words.status},
                            {"change", words.change},
                            {"details", words.details},
                            {"since", all.commits[event.after].name},
                            {"cpu", event.is_timed() ? event.sighting.context->cpu : ""}}));
  }
  const std::size_t more = events.size() - items.size();
  return {{"events", items}, {"more", more == 0 ? "" : format_count(more)}};
}

Fields interval_fields(const Trends& all, const Interval& interval, std::size_t most_events) {
  return merged(event_list(all, interval.events, most_events),
                {{"commits", interval.name},
                 {"subject", interval.subject},
                 {"day", interval.day},
                 {"notes", text_items(interval.notes)},
                 {"has_candidates", !interval.candidates.empty()},
                 {"candidates", text_items(interval.candidates)},
                 {"command_note", interval.command_note},
                 {"command", printable(interval.command)}});
}

}  // namespace

Fields benchmark_name_fields(const Trends& all, std::size_t benchmark) {
  const Row& row = *all.benchmarks[benchmark].row;
  return {{"family", row.family},
          {"format", row.pixel_format},
          {"isa", row.isa},
          {"anchor", fmt::format("benchmark-{}", benchmark + 1)},
          {"name", fmt::format("{} on {}", kernel_name(row), row.workload)},
          {"setting", fmt::format("{}, {}, {}", row.isa,
                                  format_count(static_cast<std::size_t>(row.threads), "thread"),
                                  setting_of(row))}};
}

Fields history_summary_fields(const Trends& all, std::span<const Event> events,
                              std::size_t most_events) {
  std::vector<EventWords> failing;
  for (const Event& event : events) {
    if (event.kind == EventKind::failure && event.is_current) failing.push_back(words_for(event));
  }
  Items intervals;
  for (const Interval& interval : intervals_of(all, events))
    intervals.push_back(interval_fields(all, interval, most_events));
  std::set<std::string_view> cpus;
  bool has_counts = false;
  for (const BenchmarkTrends& benchmark : all.benchmarks) {
    for (const Trend& trend : benchmark.trends) cpus.insert(trend.cpu);
    has_counts = has_counts || !benchmark.counts.empty();
  }
  return {{"headline", history_headline(all, events)},
          {"byline", format_count(all.benchmarks.size(), "benchmark") + " on " +
                         format_count(cpus.size(), "CPU model")},
          {"newest", all.commits.back().name},
          {"newest_subject", all.commits.back().subject},
          {"failing", failing.empty() ? Items{} : Items{event_list(all, failing, most_events)}},
          {"intervals", intervals},
          {"tie_margin", fmt::format("{:.0f}", 100 * tie_margin)},
          {"has_counts", has_counts},
          {"cost_formula", cost_formula()},
          {"count_threshold", fmt::format("{:g}", 100 * Tolerance{}.count_threshold)}};
}

std::string format_history_markdown(const History& history) {
  const Trends all = find_trends(history);
  return fill_template(embedded::history_md(),
                       history_summary_fields(all, find_events(all), most_listed_events),
                       escape_markdown);
}

}  // namespace rasterbench::reports
