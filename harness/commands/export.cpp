#include <filesystem>
#include <memory>
#include <optional>
#include <ostream>
#include <streambuf>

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

class SinkBuffer final : public std::streambuf {
 public:
  explicit SinkBuffer(const reports::ByteSink& sink) : sink_(sink) {}

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    sink_({bytes, static_cast<std::size_t>(count)});
    return count;
  }

  int_type overflow(int_type letter) override {
    sink_(std::string(1, traits_type::to_char_type(letter)));
    return letter;
  }

  const reports::ByteSink& sink_;
};

template <class Content>
void write_scene_file(const std::string& path, const Content& content) {
  reports::write_file(path == "-" ? "/dev/fd/1" : path, [&](const reports::ByteSink& sink) {
    SinkBuffer buffer(sink);
    std::ostream output(&buffer);
    output.exceptions(std::ios::badbit);
    datasets::write_scene(output, content);
  });
}

Exit export_scene(const ExportRequest& request) {
  if ((request.workload != nullptr) == request.input.has_value()) {
    throw Error(
        "name either a workload or an --input file; `rasterbench list` shows the workloads");
  }
  if (request.workload) {
    write_scene_file(
        request.output,
        make_workload(*request.workload, request.canvas.value_or(datasets::default_canvas),
                      request.seed.value_or(datasets::default_seed)));
    return Exit::success;
  }
  if (request.seed) throw Error("--seed applies to a built-in workload, not to --input");
  std::error_code absent;
  if (std::filesystem::equivalent(*request.input, request.output, absent)) {
    throw Error(request.output + ": is the input too; choose another name for the scene");
  }
  write_scene_file(request.output, read_scene_on(*request.input, request.canvas));
  return Exit::success;
}

Action declare_export(Arguments& arguments) {
  using Text = const std::string&;
  const auto request = std::make_shared<ExportRequest>();
  arguments.option("WORKLOAD", "NAME", Count::at_most_one, "A built-in workload",
                   [request](Text name) { request->workload = &datasets::find_workload(name); });
  arguments.option("--input", "FILE", Count::at_most_one,
                   "A scene, CSV or GeoJSON file in its place; - is standard input",
                   [request](Text path) { request->input = path; });
  arguments.option("-o,--output", "FILE", Count::at_most_one, "Default: standard output",
                   [request](Text path) { request->output = path; });
  arguments.option("--canvas", "WxH", Count::at_most_one, "Default: 1920x1080, or the input's own",
                   [request](Text size) { request->canvas = parse_canvas(size); });
  arguments.option("--seed", "N", Count::at_most_one, "Of the workload. Default: 1",
                   [request](Text seed) { request->seed = parse_seed(seed); });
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
