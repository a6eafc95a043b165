#include "harness/gate/probe.hpp"

#include <fmt/format.h>

#include <array>
#include <memory>

#include "datasets/text/find_named.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/comparison_options.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/interrupt.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::harness {
namespace {

static_assert(reports::results_schema == 1, "protocol 1 must go on answering in schema 1");

struct NamedTask {
  std::string_view name;
  ProbeTask task;
};

constexpr auto probe_tasks = std::to_array<NamedTask>({{"hello", ProbeTask::hello},
                                                       {"list", ProbeTask::list},
                                                       {"verify", ProbeTask::verify},
                                                       {"draw", ProbeTask::draw},
                                                       {"time", ProbeTask::time},
                                                       {"count", ProbeTask::count}});

Exit print_probe_answer(ProbeRequest& request, std::span<const std::string> words) {
  reports::Context context = current_context(words);
  if (request.task == ProbeTask::count) request.selection.counts = true;
  if (request.selection.counts) context.simulator = find_simulator();
  // Counting has temporary files to remove.
  if (request.task == ProbeTask::count) defer_interrupts();
  print_result(reports::to_json({.contexts = {context}, .rows = answer_probe(request)}));
  return Exit::success;
}

Action declare_probe(Arguments& arguments) {
  const auto request = std::make_shared<ProbeRequest>();
  arguments.option(
      "protocol", "N", Count::one, "The version of this command: 1", [](const std::string& text) {
        if (text == std::to_string(probe_protocol)) return;
        throw Error(fmt::format("this build speaks {}, not '{}'", probe_protocol, text));
      });
  arguments.option("task", "NAME", Count::one, "hello, list, verify, draw, time or count",
                   [request](const std::string& name) {
                     request->task = datasets::find_named(probe_tasks, "task", name).task;
                   });
  declare_selection(arguments, request->selection);
  arguments.flag("--count", "Select as run --count does. Needs Valgrind",
                 request->selection.counts);
  arguments.option("--callgrind-out", "DIR", Count::at_most_one,
                   "For the profiles of count. Default: none", [request](const std::string& path) {
                     request->callgrind_folder = OutputFolder(path).path();
                   });
  arguments.flag("--plugins-only", "Leave out the built-in kernels", request->plugins_only);
  declare_milliseconds(arguments, "How long to time for, in all", request->milliseconds);
  arguments.option(
      "--out", "DIR", Count::at_most_one, "For the files of verify and draw. Default: none",
      store_in(request->pictures, [](const std::string& path) { return OutputFolder(path); }));
  return
      [request](std::span<const std::string> words) { return print_probe_answer(*request, words); };
}

}  // namespace

const Command probe_command = {
    .name = "probe",
    .summary = "Answer one question from a gate, in JSON; every release keeps this command",
    .examples =
        "rasterbench probe 1 list --suite gate\n"
        "rasterbench probe 1 time --kernel line/simd --workload lines-64 --milliseconds 50",
    .declare = declare_probe,
};

}  // namespace rasterbench::harness
