#include <filesystem>
#include <memory>
#include <optional>
#include <ostream>

#include "datasets/scene/writer.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/selection/inputs.hpp"
#include "rasterbench/error.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

struct ExportRequest {
  const datasets::CatalogueEntry* workload = nullptr;
  std::optional<std::string> input;
  std::string output = "-";
  std::optional<datasets::CanvasSize> canvas;
  std::optional<std::uint64_t> seed;
};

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
  if (request.workload) {
    return write(make_workload(*request.workload, request.canvas.value_or(datasets::default_canvas),
                               request.seed.value_or(datasets::default_seed)));
  }
  if (request.seed) throw Error("--seed applies to a built-in workload, not to --input");
  std::error_code absent;
  if (std::filesystem::equivalent(*request.input, request.output, absent)) {
    throw Error(request.output + ": is the input too; choose another name for the scene");
  }
  return write(read_scene_on(*request.input, request.canvas));
}

Action declare_export(Arguments& arguments) {
  const auto request = std::make_shared<ExportRequest>();
  arguments.option(
      "WORKLOAD", "NAME", Count::at_most_one, "A built-in workload",
      [request](const std::string& name) { request->workload = &datasets::find_workload(name); });
  arguments.option("--input", "FILE", Count::at_most_one,
                   "A scene, CSV or GeoJSON file in its place; - is standard input",
                   store_in(request->input));
  arguments.option("-o,--output", "FILE", Count::at_most_one, "Default: standard output",
                   store_in(request->output));
  arguments.option("--canvas", "WxH", Count::at_most_one, "Default: 1920x1080, or the input's own",
                   store_in(request->canvas, parse_canvas));
  arguments.option("--seed", "N", Count::at_most_one, "Of the workload. Default: 1",
                   store_in(request->seed, parse_seed));
  return [request](std::span<const std::string> /*words*/) { return export_scene(*request); };
}

}  // namespace

const Command export_command = {
    .name = "export",
    .summary = "Write a workload or an input file as a scene",
    .examples =
        "rasterbench export lines-64 -o lines-64.scene\n"
        "rasterbench export discs-8 --canvas 640x480 --seed 7 | rasterbench draw - -o discs.pgm\n"
        "rasterbench export --input counties.geojson --canvas 800x600 -o counties.scene",
    .declare = declare_export,
};

}  // namespace rasterbench::harness
