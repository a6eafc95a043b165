#include "harness/commands/running/run_request.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "harness/execution/counting/valgrind.hpp"
#include "harness/execution/saved_run.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/os/os.hpp"
#include "harness/tuning/explanation.hpp"
#include "kernels/core/parse_real.hpp"
#include "kernels/planner/profile_file.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/files/files.hpp"
#include "reports/page/report.hpp"
#include "reports/results/shell_words.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Leaves the suites core and quick time to start and to write a page within half a minute.
constexpr double quick_seconds = 26;

reports::Shard parse_shard(std::string_view text) {
  constexpr std::uint64_t most_shards = 10'000;
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) {
    throw Error(fmt::format("'{}' is not a shard such as 1/4", text));
  }
  const std::uint64_t count = parse_whole_number(text.substr(slash + 1), 1, most_shards);
  return {static_cast<int>(parse_whole_number(text.substr(0, slash), 1, count)),
          static_cast<int>(count)};
}

double parse_precision(std::string_view text) {
  const double percent =
      kernels::parse_real(text.substr(0, text.size() - (text.ends_with('%') ? 1 : 0))).value_or(0);
  if (percent <= 0 || percent > 100)
    throw Error(fmt::format("'{}' is not a percentage above 0 and up to 100, such as 3", text));
  return percent;
}

bool is_core(const RunRequest& request) { return suite_of(request.selection).name == "core"; }

std::optional<CountSettings> counting_of(RunRequest& request) {
  if (!request.selection.counts) return std::nullopt;
  CountSettings settings{request.execution.profile,
                         request.execution.timeout_seconds.value_or(count_timeout_seconds)};
  if (request.keeps_callgrind) {
    settings.callgrind_folder = request.folder.path() / callgrind_folder_name;
    reports::ensure_writable_folder(*settings.callgrind_folder);
  }
  return settings;
}

Schedule schedule_of(const RunRequest& request) {
  Schedule usual = is_core(request) ? filling(quick_seconds) : Schedule{};
  usual.keeps_one_peer = is_core(request);
  if (suite_of(request.selection).last_tier == datasets::Tier::quick)
    usual.time_limit = quick_seconds;
  Schedule schedule = schedule_for(request.sampling, usual);
  if (!request.selection.seeds.empty()) schedule.order_seed = request.selection.seeds.front();
  return schedule;
}

void print_explanations(const Races& races, const reports::Results& results, Executor& executor) {
  const kernels::Costs costs = kernels::costs_with(executor.settings().profile);
  bool has_plans = false;
  for (const Race& race : races) {
    show_progress("Modelling threads for " + race.recipe.name);
    const std::string text =
        explain_race(race, executor.here().inputs, results.rows, costs, output_style());
    print_result(text);
    has_plans = has_plans || !text.empty();
  }
  print_result(has_plans
                   ? explanation_legend(costs)
                   : "No selected kernel makes a plan. Only auto, tiles, blocks and masks do, and "
                     "not for seed fills.\n");
}

/// `program` as short as it can be typed here.
std::string next_command(const std::filesystem::path& program) {
  std::error_code failure;
  std::filesystem::path near = std::filesystem::proximate(program, failure);
  if (failure || !program.is_absolute() || !near.has_parent_path() || *near.begin() == "..")
    near = program;
  return reports::shell_line(std::vector<std::string>{near.string(), "run", "--suite", "quick"});
}

}  // namespace

Exit run_races(RunRequest& request, std::span<const std::string> words, const VetRaces& vet) {
  require_count_to_keep(request.selection, request.keeps_callgrind);
  reports::Context context = current_context(words);
  if (request.selection.counts) {
    request.selection.needs_counts = true;
    context.simulator = find_simulator();
    context.unmeasured = os::why_no_cpu_counters();
  }
  if (!request.execution.profile.empty()) context.profile = request.execution.profile;
  context.precision = request.sampling.precision;
  Executor executor(request.execution);
  auto [races, shard] = executor.resolve(request.selection);
  context.shard = shard;
  if (vet) vet(races, executor.here().inputs, context);
  if (races.empty())
    print_note("This shard is empty: there are more shards than workloads that suit this CPU.");

  const std::filesystem::path& folder = request.folder.path();
  const std::optional<CountSettings> counting = counting_of(request);
  const reports::Results results =
      run_and_save(races, schedule_of(request), executor, context, folder, counting);
  reports::write_file(folder / reports::report_file_name, reports::format_html(results));
  print_result((is_core(request) ? reports::format_brief_run : reports::format_run)(
      results, output_style()));
  if (request.explains) print_explanations(races, results, executor);
  print_note("Results: " + (folder / results_file_name).string());
  print_note("Report: " + (folder / reports::report_file_name).string());
  if (counting && counting->callgrind_folder)
    print_note("Profiles: " + counting->callgrind_folder->string());

  const std::size_t failures = count_status(results.rows, reports::Status::failed);
  if (failures == 0) {
    if (counting) require_some_counts(results.rows);
    if (is_core(request))
      print_result(fmt::format("Next, race every family: {}\n", next_command(words.front())));
    return Exit::success;
  }
  print_note(fmt::format("{} failed; the tables say why.", reports::format_count(failures, "row")));
  return Exit::failure;
}

void declare_run_options(Arguments& arguments, RunRequest& request) {
  declare_pin(arguments);
  declare_selection(arguments, request.selection);
  arguments.option("--shard", "K/N", Count::at_most_one,
                   "Only the Kth of N parts of the workloads; merge joins the results",
                   store_in(request.selection.shard, parse_shard));
  declare_profile(arguments, request.execution.profile);
  arguments.flag(
      "--explain",
      "Show each plan, its estimated and measured time, and the modelled speed-up on more threads",
      request.explains);
  declare_counting(arguments, "Also count each row's instructions, branches and misses",
                   request.selection, request.keeps_callgrind);
  declare_repetitions(arguments, request.sampling);
  arguments.option("--precision", "PERCENT", Count::at_most_one,
                   "Sample each race until its ratios' intervals reach no further than this",
                   store_in(request.sampling.precision, parse_precision));
  arguments.option("--time-limit", "SECONDS", Count::at_most_one,
                   fmt::format("Sample for this long, at most. Default with --precision: {}",
                               default_precision_seconds),
                   store_in(request.sampling.time_limit, parse_seconds));
  declare_timeout(arguments, request.execution);
  declare_output_folder(arguments, "the results", request.folder);
}

}  // namespace rasterbench::harness
