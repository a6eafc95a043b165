#include <fmt/format.h>

#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/execution/saved_run.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/os/os.hpp"
#include "harness/tuning/explanation.hpp"
#include "kernels/planner/profile_file.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/files/files.hpp"
#include "reports/page/report.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Leaves the quick suite time to start and to write its page within half a minute.
constexpr double quick_seconds = 26;

struct RunRequest {
  Selection selection;
  ExecutorSettings execution;
  bool explains = false;
  bool keeps_callgrind = false;
  Schedule schedule;
  OutputFolder folder;
};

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
  Schedule schedule = request.schedule;
  if (!request.selection.seeds.empty()) schedule.order_seed = request.selection.seeds.front();
  if (suite_of(request.selection).last_tier == datasets::Tier::quick)
    schedule.time_limit = quick_seconds;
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
  print_result(has_plans ? explanation_legend()
                         : "No selected kernel makes a plan. Only auto, tiles and blocks do, and "
                           "not for seed fills.\n");
}

Exit run_races(RunRequest& request, std::span<const std::string> words) {
  require_count_to_keep(request.selection, request.keeps_callgrind);
  reports::Context context = current_context(words);
  if (request.selection.counts) {
    request.selection.needs_counts = true;
    context.simulator = find_simulator();
    context.unmeasured = os::why_no_cpu_counters();
  }
  if (!request.execution.profile.empty()) context.profile = request.execution.profile;
  Executor executor(request.execution);
  const auto [races, shard] = executor.resolve(request.selection);
  context.shard = shard;
  if (races.empty())
    print_note("This shard is empty: there are more shards than workloads that suit this CPU.");

  const std::filesystem::path& folder = request.folder.path();
  const std::optional<CountSettings> counting = counting_of(request);
  const reports::Results results =
      run_and_save(races, schedule_of(request), executor, context, folder, counting);
  reports::write_file(folder / reports::report_file_name, reports::format_html(results));
  print_result(reports::format_run(results, output_style()));
  if (request.explains) print_explanations(races, results, executor);
  print_note("Results: " + (folder / results_file_name).string());
  print_note("Report: " + (folder / reports::report_file_name).string());
  if (counting && counting->callgrind_folder)
    print_note("Profiles: " + counting->callgrind_folder->string());

  const std::size_t failures = count_status(results.rows, reports::Status::failed);
  if (failures == 0) {
    if (counting) require_some_counts(results.rows);
    return Exit::success;
  }
  print_note(fmt::format("{} failed; the tables say why.", reports::format_count(failures, "row")));
  return Exit::failure;
}

Action declare_run(Arguments& arguments) {
  const auto request = std::make_shared<RunRequest>();
  declare_pin(arguments);
  declare_selection(arguments, request->selection);
  arguments.option("--shard", "K/N", Count::at_most_one,
                   "Only the Kth of N parts of the workloads; merge joins the results",
                   store_in(request->selection.shard, parse_shard));
  declare_profile(arguments, request->execution.profile);
  arguments.flag(
      "--explain",
      "Show each plan, its estimated and measured time, and the modelled speed-up on more threads",
      request->explains);
  declare_counting(arguments, "Also count each row's instructions, branches and misses",
                   request->selection, request->keeps_callgrind);
  declare_repetitions(arguments, request->schedule);
  declare_timeout(arguments, request->execution);
  declare_output_folder(arguments, "the results", request->folder);
  return [request](std::span<const std::string> words) { return run_races(*request, words); };
}

}  // namespace

const Command run_command = {
    .name = "run",
    .summary = "Verify kernels, time those that pass, and report",
    .examples =
        "rasterbench run\n"
        "rasterbench run --suite standard --out results\n"
        "rasterbench run --workload lines-64 --kernel 'line/*' --repetitions 25\n"
        "rasterbench run --workload lines-64 --kernel 'line/*' --count\n"
        "rasterbench run --kernel '*/tiles' --threads 1 --threads 4 --isa avx2\n"
        "rasterbench run --kernel 'line/*' --sweep length=4,16,64,256 --pixel-format rgba32\n"
        "rasterbench run --exclude-kernel '*/tiles' --exclude-workload 'flood-*'\n"
        "rasterbench run --input map.scene --pixel-format gray8",
    .declare = declare_run,
};

}  // namespace rasterbench::harness
