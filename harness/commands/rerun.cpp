#include <fmt/format.h>

#include <filesystem>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/running/recorded_run.hpp"
#include "harness/commands/running/run_request.hpp"
#include "harness/execution/saved_run.hpp"
#include "harness/system/console.hpp"
#include "reports/results/results_file.hpp"
#include "reports/results/shell_words.hpp"

namespace rasterbench::harness {
namespace {

struct RerunRequest {
  std::filesystem::path results;
  std::optional<std::string> out;
  std::vector<std::string> inputs;
  std::vector<std::string> plugins;
};

void require_other_folder(const RerunRequest& request) {
  if (!request.out) return;
  const std::filesystem::path written = std::filesystem::path(*request.out) / results_file_name;
  for (const std::filesystem::path& read : {request.results, request.results / results_file_name}) {
    if (std::error_code absent; std::filesystem::equivalent(written, read, absent))
      throw Error(
          fmt::format("--out: '{}' holds the results that are to be repeated", *request.out));
  }
}

std::vector<std::string> arguments_to_repeat(const RerunRequest& request,
                                             const reports::Results& recorded) {
  std::vector<std::string> arguments = recorded_arguments(recorded);
  for (const auto& [option, files] :
       {std::pair("--input", &request.inputs), {"--plugin", &request.plugins}}) {
    if (!files->empty()) arguments = without_option(arguments, option);
    for (const std::string& file : *files) arguments.insert(arguments.end(), {option, file});
  }
  if (request.out) arguments.insert(arguments.end(), {"--out", *request.out});
  return arguments;
}

void require_files(std::span<const std::string> files, std::string_view option) {
  for (const std::string& file : files) {
    if (std::error_code unknown; file != "-" && !std::filesystem::exists(file, unknown))
      throw Error(fmt::format("{}: no such file; say where it is now with {} FILE", file, option));
  }
}

Exit repeat_run(const RerunRequest& request, const std::string& program) {
  require_other_folder(request);
  const reports::Results recorded = reports::read_results(request.results);
  std::vector<std::string> words = {program, "run"};
  RunRequest run;
  try {
    const std::vector<std::string> arguments = arguments_to_repeat(request, recorded);
    words.insert(words.end(), arguments.begin(), arguments.end());
    // The results hold a profile's text, so its file is not needed.
    parse_arguments(without_option(arguments, "--profile"),
                    [&run](Arguments& options) { declare_run_options(options, run); });
  } catch (const Error& error) {
    throw Error(request.results.string() + ": " + error.what());
  }
  const std::string& profile = recorded.contexts.front().profile;
  if (profile != reports::built_in_profile) run.execution.profile = profile;
  require_files(run.selection.inputs, "--input");
  require_files(run.selection.plugins, "--plugin");

  print_note("Repeating: " + reports::shell_line(words));
  return run_races(run, words, [&](Races& races, Inputs& inputs, const reports::Context& now) {
    require_same_inputs(races, inputs, recorded);
    keep_recorded(races, recorded);
    if (races.empty() && !recorded.rows.empty())
      throw Error("none of the recorded rows can run here");
    const std::vector<std::string> lines = differences(recorded, now, races);
    print_note(lines.empty() ? "The machine and the build are as recorded." : "What differs:");
    for (const std::string& line : lines) print_note("  " + line);
  });
}

Action declare_rerun(Arguments& arguments) {
  const auto request = std::make_shared<RerunRequest>();
  arguments.option("RESULTS", "PATH", Count::one, "A results.json, or its folder",
                   store_in(request->results));
  arguments.option("--out", "DIR", Count::at_most_one,
                   "For the new results. Default: a new folder under rasterbench-results/",
                   store_in(request->out, parse_name));
  arguments.option("--input", "FILE", Count::any, "Where the inputs are now. Default: as recorded",
                   append_to(request->inputs, parse_name));
  arguments.option("--plugin", "FILE", Count::any,
                   "Where the plug-ins are now. Default: as recorded",
                   append_to(request->plugins, parse_name));
  return
      [request](std::span<const std::string> words) { return repeat_run(*request, words.front()); };
}

}  // namespace

const Command rerun_command = {
    .name = "rerun",
    .summary = "Repeat the run that stored results record",
    .examples =
        "rasterbench rerun results --out again\n"
        "rasterbench rerun paper/results.json --input data/routes.csv",
    .declare = declare_rerun,
};

}  // namespace rasterbench::harness
