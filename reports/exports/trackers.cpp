#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <vector>

#include <limits>
#include <span>
#include "reports/error.hpp"
#include "reports/exports/exports.hpp"
#include "reports/results/learnable.hpp"
#include "reports/results/race.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

using ExportJson = nlohmann::ordered_json;

struct Benchmark {
  std::string name;
  Row row;
  Figures figures;
};

std::vector<Benchmark> benchmarks_of(const Results& results) {
  std::vector<Benchmark> benchmarks;
  std::map<std::string, int> uses;
  for (const Standings& race : group_into_races(results.rows)) {
    for (const Entry& entry : race.entries) {
      const std::string name = benchmark_name(entry.row);
      ++uses[name];
      if (entry.figures && race.has_pixels())
        benchmarks.push_back({name, entry.row, *entry.figures});
    }
  }
  for (Benchmark& benchmark : benchmarks) {
    if (uses[benchmark.name] > 1) {
      benchmark.name += fmt::format("/machine:{}", benchmark.row.context + 1);
    }
  }
  return benchmarks;
}

/// A row's totals for one pass, by their names. Measured ones say so, and the others are simulated.
std::vector<std::pair<std::string, std::uint64_t>> totals_of(const Row& row) {
  std::vector<std::pair<std::string, std::uint64_t>> totals;
  for (const CountedEvent& event : counted_events) {
    if (row.counts) totals.emplace_back(event.key, (*row.counts).*event.member);
  }
  for (const auto& [event, total] : row.measured) totals.emplace_back("measured_" + event, total);
  return totals;
}

/// References and slow peers sit rounds out, so how many times they have varies from run to run.
bool is_timed_every_round(const Row& row) {
  return row.role != Role::peer && (row.role != Role::builtin || row.ranked);
}

/// compare.py's overall mean gives each entry one vote, unless it is marked as an aggregate. So
/// every benchmark that is timed in each round gets this many votes, and the others have only
/// aggregates.
std::size_t votes_of_each(std::span<const Benchmark> benchmarks) {
  std::size_t votes = std::numeric_limits<std::size_t>::max();
  for (const Benchmark& benchmark : benchmarks) {
    if (is_timed_every_round(benchmark.row)) votes = std::min(votes, benchmark.row.seconds.size());
  }
  return votes;
}

/// What a repetition and an aggregate have in common.
ExportJson gbench_entry(const Benchmark& benchmark, double time) {
  return {{"name", benchmark.name},
          {"run_name", benchmark.name},
          {"run_type", "iteration"},
          {"repetitions", benchmark.row.seconds.size()},
          {"threads", benchmark.row.threads},
          {"iterations", 1},
          {"real_time", time},
          {"cpu_time", time},  // Required, and only wall time is measured.
          {"time_unit", "ns"}};
}

/// With the counters that go with a time.
ExportJson timed_entry(const Benchmark& benchmark, double seconds) {
  ExportJson entry = gbench_entry(benchmark, seconds * 1e9);
  entry["items_per_second"] = static_cast<double>(benchmark.row.pixels) / seconds;
  for (const auto& [event, total] : totals_of(benchmark.row)) entry[event] = total;
  return entry;
}

/// Those without a vote stay for compare.py's U test. Its -a hides them with the first, since it
/// goes by the first entry of a name.
void add_repetitions(ExportJson& entries, const Benchmark& benchmark, std::size_t votes) {
  for (std::size_t i = 0; i < benchmark.row.seconds.size(); ++i) {
    ExportJson& entry = entries.emplace_back(timed_entry(benchmark, benchmark.row.seconds[i]));
    entry["repetition_index"] = i;
    if (i >= votes) entry.update({{"run_type", "aggregate"}, {"aggregate_name", "repetition"}});
  }
}

/// The four that Google Benchmark gives, under its names.
void add_aggregates(ExportJson& entries, const Benchmark& benchmark) {
  const std::vector<double>& seconds = benchmark.row.seconds;
  const auto add = [&](const std::string& statistic, ExportJson entry) {
    entry.update({{"name", benchmark.name + "_" + statistic},
                  {"run_type", "aggregate"},
                  {"aggregate_name", statistic},
                  {"aggregate_unit", statistic == "cv" ? "percentage" : "time"},
                  {"iterations", seconds.size()}});
    entries.push_back(std::move(entry));
  };
  const double mean = arithmetic_mean(seconds);
  add("mean", timed_entry(benchmark, mean));
  add("median", timed_entry(benchmark, median(seconds)));
  if (seconds.size() < 2) return;
  const double deviation = standard_deviation(seconds);
  add("stddev", gbench_entry(benchmark, deviation * 1e9));
  add("cv", gbench_entry(benchmark, deviation / mean));
}

/// In ASCII, since compare.py reads files in the locale's encoding.
std::string export_text(const ExportJson& json) {
  return json.dump(1, ' ', true, ExportJson::error_handler_t::replace) + "\n";
}

}  // namespace

std::string benchmark_name(const Row& row) {
  std::string name = fmt::format("{}/{}/{}/{}/{}x{}/seed:{}", row.family, row.kernel, row.workload,
                                 row.pixel_format, row.canvas.width, row.canvas.height, row.seed);
  for (const auto& [parameter, value] : row.params) {
    name += fmt::format("/{}:{}", parameter, to_string(value));
  }
  return printable(fmt::format("{}/{}/threads:{}", name, row.isa, row.threads));
}

std::string format_gbench(const Results& results) {
  ExportJson file{{"context", {{"executable", "rasterbench"}}},
                  {"benchmarks", ExportJson::array()}};
  if (!results.contexts.empty()) {
    const Context& context = results.contexts.front();
    file["context"].update(
        {{"date", context.date}, {"num_cpus", context.cores}, {"cpu", context.cpu}});
  }
  const std::vector<Benchmark> benchmarks = benchmarks_of(results);
  const std::size_t votes = votes_of_each(benchmarks);
  for (const Benchmark& benchmark : benchmarks) {
    if (is_timed_every_round(benchmark.row)) add_repetitions(file["benchmarks"], benchmark, votes);
    add_aggregates(file["benchmarks"], benchmark);
  }
  return export_text(file);
}

std::string format_github_action(const Results& results) {
  ExportJson file = ExportJson::array();
  for (const auto& [name, row, figures] : benchmarks_of(results)) {
    const Estimate speed = megapixels_per_second(row, figures.seconds);
    file.push_back({{"name", name},
                    {"unit", "Mpixel/s"},
                    {"value", speed.value},
                    {"range", "± " + format_figure(std::max(speed.high - speed.value,
                                                            speed.value - speed.low))},
                    {"extra", fmt::format("from {} rounds{}\npixels: {}\n{}", row.seconds.size(),
                                          is_learnable(row) ? ", on a learnable batch" : "",
                                          to_string(row.check.status),
                                          printable(results.contexts[row.context].cpu))}});
  }
  return export_text(file);
}

std::string format_github_action_counts(const Results& results) {
  ExportJson file = ExportJson::array();
  for (const auto& [name, row, figures] : benchmarks_of(results)) {
    if (!row.counts) continue;
    std::string extra = "simulated, for one pass\ncost: " + cost_formula();
    for (const CountedEvent& event : counted_events)
      extra += fmt::format("\n{}: {}", event.name, format_count((*row.counts).*event.member));
    for (const auto& [unit, value] :
         {std::pair("instructions", static_cast<double>(row.counts->instructions)),
          {"cost", weighted_cost(*row.counts)}}) {
      file.push_back(
          {{"name", name + "/" + unit}, {"unit", unit}, {"value", value}, {"extra", extra}});
    }
  }
  if (file.empty()) throw FileError("these results have no counts; `run --count` adds them");
  return export_text(file);
}

std::string format_bencher(const Results& results) {
  ExportJson file = ExportJson::object();
  for (const auto& [name, row, figures] : benchmarks_of(results)) {
    file[name]["latency"] = {{"value", figures.seconds.value * 1e9},
                             {"lower_value", figures.seconds.low * 1e9},
                             {"upper_value", figures.seconds.high * 1e9}};
    for (auto [event, total] : totals_of(row)) {
      std::replace(event.begin(), event.end(), '_', '-');  // Bencher's slugs have hyphens.
      file[name][event] = {{"value", total}};
    }
  }
  return export_text(file);
}

}  // namespace rasterbench::reports
