#include "harness/commands/options.hpp"

#include <fmt/format.h>

#include "datasets/scene/arguments.hpp"
#include "harness/system/machine.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/planner/profile_file.hpp"

namespace rasterbench::harness {
namespace {

std::string suite_help(std::string_view default_suite) {
  std::string help = fmt::format("Default: {}", default_suite);
  for (const Suite& suite : suites())
    help += fmt::format("\n{}: {}", suite.name, suite.description);
  return help;
}

}  // namespace

void declare_plugins(Arguments& arguments, Selection& selection) {
  arguments.option("--plugin", "FILE", Count::any, "A shared library with kernels of your own",
                   append_to(selection.plugins, parse_name));
  arguments.flag("--no-peers", "Leave out OpenCV, AGG and the other libraries",
                 selection.without_peers);
}

void declare_reading(Arguments& arguments, datasets::ReadOptions& options) {
  arguments.flag("--fit", "Scale a table to the canvas, with y upward, as a map is", options.fit);
  arguments.flag("--join", "Make a table's consecutive points into lines", options.join);
  arguments.option("--color", "COLOR", Count::at_most_one,
                   "One colour for all of a table, map or mesh, such as navy or '#ff8000'",
                   store_in(options.color, datasets::parse_color));
}

void declare_pin(Arguments& arguments) {
  arguments.option("--pin", "CPUS", Count::at_most_one, "Run only on these CPUs, as in 2 or 0-3",
                   pin_to_cpus);
}

void declare_counting(Arguments& arguments, const std::string& help, Selection& selection,
                      bool& keeps_callgrind) {
  arguments.flag("--count", help + ". Needs Valgrind", selection.counts);
  arguments.flag("--keep-callgrind", "With --count: keep each row's profile, for KCachegrind",
                 keeps_callgrind);
}

void require_count_to_keep(const Selection& selection, bool keeps_callgrind) {
  if (keeps_callgrind && !selection.counts) throw Error("--keep-callgrind needs --count");
}

void declare_profile(Arguments& arguments, std::string& text) {
  arguments.option("--profile", "FILE", Count::at_most_one,
                   "The costs to plan with, from tune. Default: the built-in ones",
                   [&text](const std::string& file) {
                     text = kernels::read_profile_text(parse_name(file));
                     // A mistake is reported here, where the file's name is known.
                     kernels::parse_profile(text, file, kernels::built_in_costs());
                   });
}

void declare_repetitions(Arguments& arguments, Sampling& sampling) {
  arguments.option("--repetitions", "N", Count::at_most_one,
                   fmt::format("Timings of each kernel, each in a fresh process. Default: {}",
                               Schedule{}.rounds),
                   [&sampling](const std::string& text) {
                     sampling.repetitions =
                         static_cast<int>(parse_whole_number(text, 1, most_rounds));
                   });
}

void declare_timeout(Arguments& arguments, ExecutorSettings& settings) {
  arguments.option(
      "--timeout", "SECONDS", Count::at_most_one,
      "After which a kernel, or a plug-in that is loading, counts as hung. Default: 30, and more "
      "on large workloads",
      store_in(settings.timeout_seconds, parse_seconds));
}

void declare_selection(Arguments& arguments, Selection& selection, std::string_view default_suite) {
  arguments.option("--suite", "NAME", Count::at_most_one, suite_help(default_suite),
                   store_in(selection.suite));
  arguments.option("--workload", "GLOB", Count::any, "Only these workloads",
                   append_to(selection.workloads.wanted, parse_name));
  arguments.option("--kernel", "GLOB", Count::any, "Only these kernels, as family/name",
                   append_to(selection.kernels.wanted, parse_name));
  arguments.option("--exclude-workload", "GLOB", Count::any, "Leave these workloads out",
                   append_to(selection.workloads.excluded, parse_name));
  arguments.option("--exclude-kernel", "GLOB", Count::any, "Leave these kernels out",
                   append_to(selection.kernels.excluded, parse_name));
  arguments.option(
      "--input", "FILE", Count::any,
      "A scene, CSV, GeoJSON or OBJ file in place of the workloads; - is standard input",
      append_to(selection.inputs, parse_name));
  declare_reading(arguments, selection.reading);
  arguments.option("--pixel-format", "FORMAT", Count::any, "gray8 or rgba32",
                   append_to(selection.formats, kernels::find_pixel_format));
  arguments.option("--isa", "ISA", Count::any,
                   "baseline, sse4.2, avx2, avx512 or neon. Default: the best here",
                   append_to(selection.isas, kernels::find_isa));
  arguments.option(
      "--threads", "N", Count::any,
      "For tiles, blocks, masks and auto. Default: every core, and auto on one as well",
      append_to(selection.threads, parse_threads));
  arguments.option("--canvas", "WxH", Count::any, "Default: 1920x1080, or the input's own",
                   append_to(selection.canvases, parse_canvas));
  arguments.option("--seed", "N", Count::any, "Of the workloads and the order of turns. Default: 1",
                   append_to(selection.seeds, parse_seed));
  arguments.option("--sweep", "PARAM=V1,V2,...", Count::any,
                   "Vary length, slope, radius, canvas, threads, batch, primitives, colors, order, "
                   "padding or cache. PARAM alone has defaults",
                   append_to(selection.sweeps, parse_sweep));
  declare_plugins(arguments, selection);
}

void declare_output_folder(Arguments& arguments, const std::string& contents,
                           OutputFolder& folder) {
  arguments.option("--out", "DIR", Count::at_most_one,
                   "For " + contents + ". Default: a new folder under rasterbench-results/",
                   [&folder](const std::string& path) { folder = OutputFolder(parse_name(path)); });
}

}  // namespace rasterbench::harness
