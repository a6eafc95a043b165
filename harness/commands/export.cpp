#include <fmt/format.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <ostream>

#include "datasets/scene/writer.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/selection/inputs.hpp"
#include "harness/selection/swept_races.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

struct ExportRequest {
  const datasets::CatalogueEntry* workload = nullptr;
  std::optional<std::string> input;
  datasets::ReadOptions reading;
  std::string output = "-";
  std::optional<datasets::CanvasSize> canvas;
  std::optional<std::uint64_t> seed;
  std::vector<Sweep> sweeps;
};

void require_one_point(std::span<const Sweep> sweeps) {
  for (const Sweep& sweep : sweeps) {
    const std::string_view name = to_string(sweep.parameter);
    if (values_of(sweeps, sweep.parameter).size() > 1) {
      throw Error(fmt::format("--sweep {0}: a scene is one point, so give one value, as in {0}={1}",
                              name, reports::to_string(sweep.values.front())));
    }
    if (sweep.parameter == Parameter::threads || sweep.parameter == Parameter::padding ||
        sweep.parameter == Parameter::cache)
      print_note(
          fmt::format("--sweep {} changes no shape, so the scene does not record it.", name));
  }
}

/// The selected workloads at the sweeps' one point, as `run` would make them.
std::vector<datasets::Workload> swept_workloads(const ExportRequest& request) {
  require_one_point(request.sweeps);
  Selection selection{.reading = request.reading, .sweeps = request.sweeps};
  std::erase_if(selection.sweeps,
                [](const Sweep& sweep) { return sweep.parameter == Parameter::threads; });
  if (request.workload) selection.workloads.wanted = {std::string(request.workload->name)};
  if (request.input) selection.inputs = {*request.input};
  if (request.canvas) selection.canvases = {*request.canvas};
  if (request.seed) selection.seeds = {*request.seed};
  Inputs inputs;
  Races races;
  for (const Recipe& recipe : select_recipes(with_swept_canvases(selection), {}, inputs))
    races.push_back({recipe, PixelFormat::gray8});
  std::vector<datasets::Workload> workloads;
  for (const Race& race : apply_sweeps(races, selection))
    workloads.push_back(make_workload(race.recipe, inputs));
  return workloads;
}

Exit export_scene(const ExportRequest& request) {
  if ((request.workload != nullptr) == request.input.has_value()) {
    throw Error(
        "name either a workload or an --input file; `rasterbench list` shows the workloads");
  }
  const auto write = [&request](const auto& content) {
    reports::write_stream(request.output == "-" ? "/dev/fd/1" : request.output,
                          [&](std::ostream& output) { datasets::write_scene(output, content); });
    return Exit::success;
  };
  if (request.workload) return write(swept_workloads(request).front());
  if (request.seed) throw Error("--seed applies to a built-in workload, not to --input");
  std::error_code absent;
  if (std::filesystem::equivalent(*request.input, request.output, absent)) {
    throw Error(request.output + ": is the input too; choose another name for the scene");
  }
  if (request.sweeps.empty())
    return write(read_scene_on(*request.input, request.reading, request.canvas));
  const std::vector<datasets::Workload> workloads = swept_workloads(request);
  if (workloads.size() == 1) return write(workloads.front());
  // Each family races apart, so one after another they still give each race its batch.
  datasets::Scene scene{workloads.front().canvas, {}};
  for (const datasets::Workload& workload : workloads) {
    if (!workload.backdrop.empty())
      throw Error(
          "--sweep: a seed fill races on the whole drawing before it, so one scene cannot hold "
          "this point of it and of the other families");
    scene.lists.push_back(workload.primitives);
  }
  return write(scene);
}

Action declare_export(Arguments& arguments) {
  const auto request = std::make_shared<ExportRequest>();
  arguments.option(
      "WORKLOAD", "NAME", Count::at_most_one, "A built-in workload",
      [request](const std::string& name) { request->workload = &datasets::find_workload(name); });
  arguments.option("--input", "FILE", Count::at_most_one,
                   "A scene, CSV, GeoJSON or OBJ file in its place; - is standard input",
                   store_in(request->input));
  declare_reading(arguments, request->reading);
  arguments.option("-o,--output", "FILE", Count::at_most_one, "Default: standard output",
                   store_in(request->output));
  arguments.option("--canvas", "WxH", Count::at_most_one, "Default: 1920x1080, or the input's own",
                   store_in(request->canvas, parse_canvas));
  arguments.option("--seed", "N", Count::at_most_one, "Of the workload. Default: 1",
                   store_in(request->seed, parse_seed));
  arguments.option("--sweep", "PARAM=V", Count::any, "One point of a sweep, as run would draw it",
                   append_to(request->sweeps, parse_sweep));
  return [request](std::span<const std::string> /*words*/) { return export_scene(*request); };
}

}  // namespace

const Command export_command = {
    .name = "export",
    .summary = "Write a workload or an input file as a scene",
    .examples =
        "rasterbench export lines-64 -o lines-64.scene\n"
        "rasterbench export discs-8 --canvas 640x480 --seed 7 | rasterbench draw - -o discs.pgm\n"
        "rasterbench export lines-64 --sweep length=16 --sweep colors=1 -o short.scene\n"
        "rasterbench export --input counties.geojson --canvas 800x600 -o counties.scene",
    .declare = declare_export,
};

}  // namespace rasterbench::harness
