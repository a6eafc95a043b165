#include "reports/page/history_page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "embedded/history_html.hpp"
#include "reports/comparison/comparison.hpp"
#include "reports/history/trends.hpp"
#include "reports/page/count_history.hpp"
#include "reports/page/parts.hpp"
#include "reports/page/shell.hpp"
#include "reports/results/dates.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// Past this many, only the benchmarks with a step, a failure or a new picture start open.
constexpr std::size_t most_open_benchmarks = 12;

/// What else changed at a step, as a sentence or two.
std::string circumstances_of(const TrendStep& step) {
  std::vector<std::string> sentences;
  sentences.reserve(step.setup_changes.size() + 1);
  for (const auto& [name, before, after] : step.setup_changes) {
    sentences.push_back(fmt::format("The {} changed from {} to {}.", name, before, after));
  }
  if (step.control_change.value_or(1) > 1 + tie_margin) {
    sentences.push_back(fmt::format(
        "The machine became {} {}, by its control loops, which {} it.",
        format_times(*step.control_change), step.step.time_ratio > 1 ? "slower" : "faster",
        step.is_the_machine ? "could explain" : "is too little to explain"));
  }
  if (sentences.empty())
    return step.control_change ? "Nothing: the build and the machine stayed the same."
                               : "Not known: these runs have no control loops.";
  return fmt::format("{}", fmt::join(sentences, " "));
}

Fields step_fields(const Trends& all, const Trend& trend, const TrendStep& explained) {
  const Step& step = explained.step;
  const std::size_t commit = trend.points[step.index].commit;
  return {{"position", std::to_string(commit)},
          {"commit", commit_label(all.commits[commit])},
          {"day", day_of(all.commits[commit])},
          {"previous", commit_label(all.commits[trend.points[step.index - 1].commit])},
          {"direction", step.time_ratio > 1 ? "slower" : "faster"},
          {"change", format_times(std::max(step.time_ratio, 1 / step.time_ratio))},
          {"blamed", explained.blames_commit()},
          {"circumstances", circumstances_of(explained)}};
}

/// Each CPU and build that measured the commit.
Items setups_of(const History& history, const Commit& commit) {
  std::set<std::string> setups;
  for (const HistoryRun& run : history.runs) {
    if (run.commit != commit.name) continue;
    for (const Context& context : run.results.contexts) {
      std::vector<std::string> parts{context.cpu, context.compiler, context.build_type};
      std::erase(parts, "");
      setups.insert(fmt::format("{}", fmt::join(parts, ", ")));
    }
  }
  Items items;
  for (const std::string& setup : setups) items.push_back({{"setup", setup}});
  return items;
}

/// Such as "1 slowdown and 0 speed-ups in 6 commits". It counts only the steps that the code made.
std::string history_headline(const Trends& all) {
  std::size_t slowdowns = 0;
  std::size_t speedups = 0;
  std::size_t others = 0;
  for (const BenchmarkTrends& benchmark : all.benchmarks) {
    for (const Trend& trend : benchmark.trends) {
      for (const TrendStep& step : trend.steps) {
        std::size_t& of_the_code = step.step.time_ratio > 1 ? slowdowns : speedups;
        ++(step.blames_commit() ? of_the_code : others);
      }
    }
  }
  const std::string commits = " in " + format_count(all.commits.size(), "commit");
  const std::string rest = format_count(others, "step") + " where the build or the machine changed";
  if (slowdowns + speedups == 0) return others == 0 ? "No steps" + commits : rest + "," + commits;
  return format_count(slowdowns, "slowdown") + " and " + format_count(speedups, "speed-up") +
         commits + (others == 0 ? "" : ", and " + rest);
}

std::size_t count_redrawn(const Trends& all) {
  std::set<const BenchmarkTrends*> redrawn;
  for (const BenchmarkTrends& benchmark : all.benchmarks) {
    for (const Trend& trend : benchmark.trends) {
      for (const TrendPoint& point : trend.points) {
        if (point.new_picture) redrawn.insert(&benchmark);
      }
    }
  }
  return redrawn.size();
}

Items picture_marks(const Trends& all, const Trend& trend) {
  Items marks;
  for (const TrendPoint& point : trend.points) {
    if (!point.new_picture) continue;
    marks.push_back({{"position", std::to_string(point.commit)},
                     {"commit", commit_label(all.commits[point.commit])}});
  }
  return marks;
}

Fields trend_fields(const Trends& all, const Trend& trend, std::size_t colour) {
  std::vector<std::string> points;
  std::vector<std::size_t> breaks;
  std::vector<std::string> notes;
  for (const TrendPoint& point : trend.points) {
    points.push_back(format_point(static_cast<double>(point.commit), point.megapixels_per_second));
    if (!point.new_workload) continue;
    breaks.push_back(point.commit);
    notes.push_back(commit_label(all.commits[point.commit]));
  }
  Items steps;
  for (const TrendStep& step : trend.steps) steps.push_back(step_fields(all, trend, step));
  std::vector<std::string> failures;
  failures.reserve(trend.failures.size());
  for (const std::size_t i : trend.failures) failures.push_back(commit_label(all.commits[i]));
  const auto speed_of = [&trend](std::size_t i) {
    return trend.points.empty() ? "–" : format_figure(trend.points[i].megapixels_per_second.value);
  };
  return {{"cpu", trend.cpu.empty() ? "unknown CPU" : trend.cpu},
          {"colour", std::to_string(colour)},
          {"points", fmt::format("[{}]", fmt::join(points, ","))},
          {"breaks", fmt::format("[{}]", fmt::join(breaks, ","))},
          {"count", format_count(points.size())},
          {"first", speed_of(0)},
          {"latest", speed_of(points.size() - 1)},
          {"steps", steps},
          {"new_pictures", picture_marks(all, trend)},
          {"new_workloads", format_list(notes)},
          {"failures", format_list(failures)}};
}

Fields benchmark_fields(const Trends& all, const BenchmarkTrends& benchmark,
                        std::map<std::string, std::size_t>& colours) {
  const Row& row = *benchmark.row;
  Items trends;
  std::size_t steps = 0;
  bool failed = false;
  bool redrawn = false;
  for (const Trend& trend : benchmark.trends) {
    const std::size_t colour = colours.emplace(trend.cpu, colours.size() + 1).first->second;
    trends.push_back(trend_fields(all, trend, colour));
    steps += trend.steps.size();
    failed = failed || !trend.failures.empty();
    redrawn = redrawn || !trends.back().at("new_pictures").items.empty();
  }
  const Items counted = count_trend_items(all, benchmark);
  for (const Fields& trend : counted) steps += trend.at("steps").items.size();
  return {{"family", row.family},
          {"format", row.pixel_format},
          {"isa", row.isa},
          {"name", fmt::format("{}/{} on {}", row.family, row.kernel, row.workload)},
          {"setting", fmt::format("{}, {}, {}", row.isa,
                                  format_count(static_cast<std::size_t>(row.threads), "thread"),
                                  setting_of(row))},
          {"outcome", steps == 0 ? "no steps" : format_count(steps, "step")},
          {"failed", failed},
          {"redrawn", redrawn},
          {"open", steps > 0 || failed || redrawn || all.benchmarks.size() <= most_open_benchmarks},
          {"trends", trends},
          {"counted", counted}};
}

/// Every step of the trends under `kind`, the latest commit's first. Each gains its benchmark's
/// fields, and its trend's `trend_key`.
Items step_list(const Items& benchmarks, const char* kind, const char* trend_key) {
  std::multimap<std::size_t, Fields, std::greater<>> by_commit;
  for (const Fields& benchmark : benchmarks) {
    for (const Fields& trend : benchmark.at(kind).items) {
      for (Fields step : trend.at("steps").items) {
        step[trend_key] = trend.at(trend_key);
        for (const char* key : {"family", "format", "isa", "name", "setting", "anchor"}) {
          step[key] = benchmark.at(key);
        }
        by_commit.emplace(std::stoul(step.at("position").text), step);
      }
    }
  }
  Items steps;
  for (const auto& [commit, step] : by_commit) steps.push_back(step);
  return steps;
}

}  // namespace

std::string format_history_html(const History& history) {
  const Trends all = find_trends(history);
  std::map<std::string, std::size_t> colours;
  Items benchmarks;
  std::vector<Row> rows;
  for (const BenchmarkTrends& benchmark : all.benchmarks) {
    benchmarks.push_back(benchmark_fields(all, benchmark, colours));
    benchmarks.back()["anchor"] = fmt::format("benchmark-{}", benchmarks.size());
    rows.push_back(*benchmark.row);
  }
  Items commits;
  for (const Commit& commit : all.commits) {
    commits.push_back(
        {{"commit", commit_label(commit)},
         {"day", day_of(commit)},
         {"time", commit.date ? format_date(*commit.date).substr(11, 5) + " UTC" : ""},
         {"dated_by_run", commit.dated_by_run},
         {"setups", setups_of(history, commit)}});
  }
  const Items steps = step_list(benchmarks, "trends", "cpu");
  const Items count_steps = step_list(benchmarks, "counted", "setup");
  std::string headline = history_headline(all);
  if (!count_steps.empty()) {
    headline.front() = static_cast<char>(std::tolower(headline.front()));
    headline = fmt::format("{} in counted cost; by the clock, {}",
                           format_count(count_steps.size(), "step"), headline);
  }
  if (const std::size_t redrawn = count_redrawn(all); redrawn > 0)
    headline += "; pixels changed in " + format_count(redrawn, "benchmark");
  const bool has_counts =
      std::any_of(all.benchmarks.begin(), all.benchmarks.end(),
                  [](const BenchmarkTrends& benchmark) { return !benchmark.counts.empty(); });
  return fill_page(embedded::history_html(),
                   {{"headline", headline},
                    {"byline", format_count(benchmarks.size(), "benchmark") + " on " +
                                   format_count(colours.size(), "CPU model")},
                    {"filters", filters_of(rows)},
                    {"tie_margin", fmt::format("{:.0f}", 100 * tie_margin)},
                    {"has_steps", !steps.empty()},
                    {"all_steps", steps},
                    {"has_counts", has_counts},
                    {"cost_formula", cost_formula()},
                    {"count_threshold", fmt::format("{:g}", 100 * Tolerance{}.count_threshold)},
                    {"has_count_steps", !count_steps.empty()},
                    {"count_steps", count_steps},
                    {"benchmarks", benchmarks},
                    {"commits", commits}});
}

}  // namespace rasterbench::reports
