#include <fmt/format.h>

#include <fstream>
#include <memory>

#include <list>
#include "harness/commands/commands.hpp"
#include "harness/commands/option_recorder.hpp"
#include "harness/commands/options.hpp"
#include "harness/commands/schedule_options.hpp"
#include "harness/commands/shard_option.hpp"
#include "harness/execution/counted_run.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/execution/saved_run.hpp"
#include "harness/selection/countable.hpp"
#include "harness/selection/registry.hpp"
#include "harness/selection/shard.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/os/os.hpp"
#include "harness/tuning/explanation.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/files/files.hpp"
#include "reports/page/report.hpp"
#include "reports/views/count_table.hpp"
#include "reports/views/score_table.hpp"
#include "reports/views/summary.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Leaves the quick suite time to start and to write its page within half a minute.
constexpr double quick_seconds = 26;

struct RunRequest {
  Selection selection;
  std::optional<reports::Shard> shard;
  std::vector<GivenOption> given;  ///< Those two as they were typed, for the workers.
  std::list<os::ScratchFile> input_copies;
  std::optional<os::ScratchFile> profile_copy;
  bool explains = false;
  bool keeps_callgrind = false;
  Schedule schedule;
  OutputFolder folder;
};

/// Workers read the copy, since a pipe can be read only once and a file may change.
datasets::Input read_and_copy(const std::string& path, const os::ScratchFile& file) {
  std::ofstream copy(file.path(), std::ios::binary);
  datasets::Input input = datasets::read_input(path, {}, &copy);
  if (!copy.flush()) throw Error(path + ": cannot keep a copy for the workers");
  return input;
}

std::vector<std::string> copy_arguments(const RunRequest& request) {
  std::vector<std::string> words;
  for (const os::ScratchFile& copy : request.input_copies)
    words.push_back("--input-copy=" + copy.path());
  if (request.profile_copy) words.push_back("--profile=" + request.profile_copy->path());
  return words;
}

std::vector<std::string> worker_arguments(const RunRequest& request) {
  std::vector<std::string> words = words_of(request.given);
  for (std::string& word : copy_arguments(request)) words.push_back(std::move(word));
  if (request.selection.without_peers) words.emplace_back("--no-peers");
  if (request.selection.counts) words.emplace_back("--count");
  return words;
}

std::optional<CountSettings> counting_of(RunRequest& request) {
  if (!request.selection.counts) return std::nullopt;
  CountSettings settings{request.given, copy_arguments(request),
                         request.schedule.timeout_seconds.value_or(count_timeout_seconds)};
  if (request.keeps_callgrind) {
    settings.profiles = request.folder.path() / callgrind_folder_name;
    reports::ensure_writable_folder(*settings.profiles);
  }
  return settings;
}

Schedule schedule_of(const RunRequest& request) {
  Schedule schedule = request.schedule;
  if (!request.selection.seeds.empty()) schedule.order_seed = request.selection.seeds.front();
  if (suite_of(request.selection).quick_workloads_only) schedule.time_limit = quick_seconds;
  return schedule;
}

void print_explanations(const Plan& plan, const reports::Results& results,
                        const Selection& selection) {
  const kernels::Costs& costs = kernels::costs_of({.costs = selection.costs.get()});
  bool has_plans = false;
  for (const Race& race : plan) {
    show_progress("Modelling threads for " + race.source.name);
    const std::string text = explain_race(race, results.rows, costs, output_style());
    print_result(text);
    has_plans = has_plans || !text.empty();
  }
  print_result(has_plans ? explanation_legend()
                         : "No selected kernel makes a plan. Only auto, tiles and blocks do, and "
                           "not for seed fills.\n");
}

void print_tables(const reports::Results& results) {
  const reports::TerminalStyle style = output_style();
  const std::vector<reports::Standings> races = reports::group_into_races(results.rows);
  for (const reports::Standings& race : races)
    print_result(reports::format_race(race, style) + reports::format_counts(race, style) + "\n");
  print_result(reports::format_legend(races));
  print_result(reports::format_count_legend(results.contexts));
  print_result(reports::format_costs(results.rows, style));
  print_result(reports::format_scores(races, style));
  print_result(reports::format_summary(races, results.contexts, style));
}

Exit run_races(RunRequest& request, std::span<const std::string> words) {
  request.selection.read_input = [&request](const std::string& path) {
    return read_and_copy(path, request.input_copies.emplace_back());
  };
  request.selection.warn = print_note;
  require_count_to_keep(request.selection, request.keeps_callgrind);
  reports::Context context = current_context(words);
  if (request.selection.counts) {
    context.simulator = find_simulator();
    context.unmeasured = os::why_no_cpu_counters();
  }
  const std::vector<Implementation> registry = load_registry(request.selection);
  Plan plan = make_plan(request.selection, registry);
  if (request.selection.counts) require_countable(planned_rows(plan));
  if (request.selection.costs) {
    // Workers plan with the very text that the results record.
    context.profile = request.selection.profile_text;
    std::ofstream copy(request.profile_copy.emplace().path());
    if (!(copy << context.profile).flush())
      throw Error("cannot keep a copy of the profile for the workers");
  }
  if (request.shard) context.shard = keep_shard(plan, request.shard->number, request.shard->count);
  if (plan.empty()) print_note("This shard is empty: there are more shards than workloads.");

  const std::filesystem::path& folder = request.folder.path();
  const std::optional<CountSettings> counting = counting_of(request);
  const reports::Results results = run_and_save(
      plan, schedule_of(request), worker_arguments(request), context, folder, counting);
  reports::write_file(folder / reports::report_file_name, reports::format_html(results));
  print_tables(results);
  if (request.explains) print_explanations(plan, results, request.selection);
  print_note("Results: " + (folder / results_file_name).string());
  print_note("Report: " + (folder / reports::report_file_name).string());
  if (counting && counting->profiles) print_note("Profiles: " + counting->profiles->string());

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
  OptionRecorder recorder(arguments, request->given);
  declare_selection(recorder, request->selection);
  declare_shard(recorder, request->shard);
  declare_profile(arguments, request->selection);
  arguments.flag(
      "--explain",
      "Show each plan, its estimated and measured time, and the modelled speed-up on more threads",
      request->explains);
  declare_counting(arguments, "Also count each row's instructions, branches and misses",
                   request->selection, request->keeps_callgrind);
  declare_schedule(arguments, request->schedule);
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
