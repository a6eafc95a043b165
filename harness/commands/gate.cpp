#include "harness/gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/comparison_options.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/counting/counter.hpp"
#include "harness/gate/probed_build.hpp"
#include "harness/gate/revisions.hpp"
#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/system/interrupt.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "harness/system/temporary_folder.hpp"
#include "rasterbench/error.hpp"
#include "reports/error.hpp"
#include "reports/files/crc.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

struct GateRequest {
  std::string base;
  std::string next;
  RevisionOptions revisions;
  std::filesystem::path accept_file;
  Selection selection;  ///< Only to check the values; the builds get them as they were typed.
  ProbeSettings probe;
  GateOptions options;
  OutputFolder folder;
  bool keeps_callgrind = false;
};

/// Notes the options that it is given, so that any selection can be passed on to the builds.
class OptionRecorder final : public Arguments {
 public:
  OptionRecorder(Arguments& arguments, std::vector<GivenOption>& given)
      : arguments_(arguments), given_(given) {}

  void option(const std::string& names, const std::string& value_name, Count count,
              const std::string& help, Take take) override {
    const std::string name = names.substr(names.rfind("--") + 2);
    arguments_.option(names, value_name, count, help,
                      [&given = given_, name, take = std::move(take)](const std::string& value) {
                        take(value);
                        given.push_back({name, value});
                      });
  }
  void flag(const std::string& names, const std::string& help, bool& given) override {
    arguments_.flag(names, help, given);
  }
  void subcommand(const Command& command) override { arguments_.subcommand(command); }

 private:
  Arguments& arguments_;
  std::vector<GivenOption>& given_;
};

bool is_plugin_file(const std::string& file) {
  const std::string name = std::filesystem::path(file).filename().string();
  return name.ends_with(".so") || name.find(".so.") != std::string::npos;
}

void require_rereadable(std::span<const std::string> inputs) {
  for (const std::string& input : inputs) {
    std::error_code absent;  // The builds report it.
    if (input != "-" && !std::filesystem::is_other(input, absent)) continue;
    throw Error(fmt::format("--input: every round reads '{}' again, so save it as a file", input));
  }
}

std::string default_suite(const Selection& selection, bool is_plugin) {
  const bool has_workloads =
      !selection.workloads.wanted.empty() || !selection.inputs.empty() || !selection.sweeps.empty();
  if (has_workloads) return "standard";
  if (is_plugin) return "plugin";
  return selection.kernels.wanted.empty() ? "gate" : "standard";
}

ProbeSettings settings_for(const std::string& file, std::string_view side, GateRequest& request) {
  ProbeSettings settings = request.probe;
  settings.counts = request.selection.counts;
  if (request.keeps_callgrind)
    settings.profiles = request.folder.path() / callgrind_folder_name / side;
  // A bare name is looked for on the PATH only if there is no such file here.
  std::error_code absent;
  const bool is_here =
      file.find('/') == std::string::npos && std::filesystem::is_regular_file(file, absent);
  settings.program = is_here ? "./" + file : file;
  if (is_plugin_file(file)) {
    settings.plugin = settings.program;
    settings.program = os::own_program();
  }
  if (request.selection.reading.fit) settings.selection.push_back({"fit"});
  if (request.selection.reading.join) settings.selection.push_back({"join"});
  if (!request.selection.suite)
    settings.selection.push_back({"suite", default_suite(request.selection, is_plugin_file(file))});
  return settings;
}

std::string build_name(const std::string& file, const std::string& commit) {
  return commit.empty() || is_plugin_file(file) ? file : fmt::format("{} ({})", file, commit);
}

/// Empty for a file that cannot be read, such as a program on the PATH.
std::string build_hash(const std::string& file) {
  try {
    return std::filesystem::is_regular_file(file)
               ? reports::Crc().add(reports::read_file(file)).text()
               : "";
  } catch (const reports::FileError&) {
    return "";
  }
}

void require_two_sides(const GateRequest& request) {
  const RevisionOptions& revisions = request.revisions;
  if (!revisions.base.empty()) {
    if (revisions.command.empty() || request.base.empty() || !request.next.empty())
      throw Error(
          "--git needs --build and the one file that it makes, as in: "
          "gate --git main --build make my_kernel.so");
    return;
  }
  if (!revisions.command.empty() || revisions.builds || revisions.directory != ".")
    throw Error("--build, --builds and --directory need --git");
  if (request.next.empty()) throw Error("name the base and the new file, or give --git");
  if (is_plugin_file(request.base) != is_plugin_file(request.next))
    throw Error("give two programs or two plug-ins (.so), not one of each");
}

reports::Comparison gate_files(GateRequest& request) {
  std::optional<TemporaryFolder> scratch;
  if (request.selection.counts) {
    request.options.basis = reports::Basis::counts;
    request.options.jobs = usable_cores();
    // A probe that is killed cannot remove its own temporary files.
    setenv("TMPDIR", scratch.emplace().path().c_str(), 1);
  }
  ProbedBuild base(settings_for(request.base, "base", request));
  request.probe.pictures = &request.folder;
  ProbedBuild next(settings_for(request.next, "new", request));
  request.options.progress = show_progress;
  request.options.elapsed = [clock = Elapsed()] { return clock.seconds(); };
  request.options.folder = &request.folder;

  const std::string new_build = build_hash(request.next);
  spend_lines(request.options.tolerance, build_hash(request.base), new_build);
  reports::Comparison comparison = run_gate(base, next, request.options);
  comparison.base_name = build_name(request.base, comparison.base_name);
  comparison.new_name = build_name(request.next, comparison.new_name);
  comparison.new_build = new_build;
  return comparison;
}

reports::Comparison gate_revisions(GateRequest& request) {
  const std::string file = request.base;
  const Revisions revisions(request.revisions, file);
  request.base = revisions.base_file;
  request.next = revisions.new_file;
  if (!request.accept_file.empty()) {
    const std::optional<std::filesystem::path> merged = revisions.in_base(request.accept_file);
    if (merged && std::filesystem::is_regular_file(*merged))
      reports::spend_merged_lines(request.options.tolerance.accepted, reports::read_file(*merged));
  }
  reports::Comparison comparison = gate_files(request);
  comparison.base_name = fmt::format("{} at {}", file, revisions.base_name);
  comparison.new_name = file + " in the working tree";
  return comparison;
}

Exit gate_builds(GateRequest& request) {
  require_two_sides(request);
  require_rereadable(request.selection.inputs);
  require_count_to_keep(request.selection, request.keeps_callgrind);
  defer_interrupts();
  const reports::Comparison comparison =
      request.revisions.base.empty() ? gate_files(request) : gate_revisions(request);
  const Exit status = print_comparison(comparison);
  write_summaries(comparison, request.folder.path(), request.accept_file);
  if (request.keeps_callgrind)
    print_note("Profiles: " + (request.folder.path() / callgrind_folder_name).string());
  return status;
}

void declare_revisions(Arguments& arguments, RevisionOptions& revisions) {
  arguments.option("--git", "REF", Count::at_most_one,
                   "Build this commit and the working tree, and gate the two",
                   store_in(revisions.base, parse_name));
  arguments.option("--build", "COMMAND", Count::at_most_one,
                   "With --git: the shell command that makes FILE",
                   store_in(revisions.command, parse_name));
  arguments.option("--directory", "DIR", Count::at_most_one,
                   "With --git: where COMMAND runs, and where FILE is looked for. Default: here",
                   store_in(revisions.directory, parse_name));
  arguments.option("--builds", "DIR", Count::at_most_one,
                   "With --git: keep the base's checkout there, so that it builds faster next time",
                   store_in(revisions.builds, parse_name));
}

Action declare_gate(Arguments& arguments) {
  const auto request = std::make_shared<GateRequest>();
  arguments.option("base", "FILE", Count::at_most_one,
                   "The old rasterbench, or the old plug-in (.so). With --git, what --build makes",
                   store_in(request->base));
  arguments.option("new", "FILE", Count::at_most_one, "The new one", store_in(request->next));
  declare_revisions(arguments, request->revisions);
  declare_pin(arguments);
  OptionRecorder recorder(arguments, request->probe.selection);
  declare_selection(recorder, request->selection,
                    "gate, or plugin for plug-ins; standard once the workloads are chosen");
  declare_counting(arguments, "Go by counted instructions and misses, in place of times",
                   request->selection, request->keeps_callgrind);
  declare_tolerance(arguments, request->options.tolerance, request->accept_file);
  declare_milliseconds(arguments, "How long each build is timed in a round",
                       request->probe.milliseconds);
  arguments.option(
      "--time-limit", "SECONDS", Count::at_most_one,
      "For the whole gate. Default: 10 a benchmark, or 60 with --count, and at least 120",
      store_in(request->options.time_limit, parse_seconds));
  arguments.option(
      "--timeout", "SECONDS", Count::at_most_one,
      fmt::format(
          "After which a process counts as hung. Default: {:g}, or {:g} for one that counts",
          probe_timeout_seconds, count_timeout_seconds),
      store_in(request->probe.timeout_seconds, parse_seconds));
  declare_output_folder(arguments, "the summaries, accept.txt and pictures", request->folder);
  return [request](std::span<const std::string> /*words*/) { return gate_builds(*request); };
}

}  // namespace

const Command gate_command = {
    .name = "gate",
    .summary = "Time or count two builds, and fail if the new one is slower or draws other pixels",
    .examples =
        "rasterbench gate --git main --build make my_kernel.so --count --accept accept.txt\n"
        "rasterbench gate old/rasterbench build/rasterbench\n"
        "rasterbench gate old/rasterbench build/rasterbench --kernel '*/tiles' --threshold 10\n"
        "rasterbench gate old/rasterbench build/rasterbench --count\n"
        "rasterbench gate old/my_kernel.so new/my_kernel.so --strict --out gate",
    .declare = declare_gate,
};

}  // namespace rasterbench::harness
