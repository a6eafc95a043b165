#include <array>
#include <memory>

#include "datasets/text/find_named.hpp"
#include "harness/commands/commands.hpp"
#include "harness/selection/values.hpp"
#include "harness/study/trace/plugin_shape.hpp"
#include "harness/study/trace/views.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

struct TraceFormat {
  std::string_view name;
  void (*write)(const TraceSubject& subject, const TraceOutput& output);
  bool has_grid = false;
};

constexpr auto trace_formats = std::to_array<TraceFormat>({{"table", write_trace_table, true},
                                                           {"csv", write_trace_csv},
                                                           {"json", write_trace_json},
                                                           {"svg", write_trace_svg, true}});

struct TraceRequest {
  std::string family;
  std::string values;
  std::vector<std::string> kernels;
  TraceFormat format = trace_formats.front();
  std::string plugin;
  std::optional<datasets::CanvasSize> canvas;
  bool only_differences = false;
  bool y_up = false;
};

Exit print_plugin_shape(const TraceRequest& request) {
  if (!request.format.has_grid || request.only_differences)
    throw Error("a plug-in tells no steps, so --plugin takes neither --differences, csv nor json");
  write_plugin_shape({request.plugin, request.family, request.values, request.kernels,
                      request.canvas, request.format.name == "svg"},
                     {.write = print_result, .style = output_style(), .y_up = request.y_up});
  return Exit::success;
}

Exit print_trace(const TraceRequest& request) {
  if (!request.plugin.empty()) return print_plugin_shape(request);
  if (request.canvas) throw Error("--canvas needs --plugin, since steps are traced without edges");
  const TraceSubject subject = make_trace_subject(request.family, request.values, request.kernels);
  if (request.only_differences && !subject.compares()) {
    throw Error("--differences needs two kernels; give --kernel twice");
  }
  if (request.y_up && !request.format.has_grid) {
    throw Error("--y-up turns the grid of a table or an svg, and changes no number; " +
                std::string(request.format.name) + " has no grid");
  }
  request.format.write(subject,
                       {print_result, output_style(), request.only_differences, request.y_up});
  return Exit::success;
}

Action declare_trace(Arguments& arguments) {
  const auto request = std::make_shared<TraceRequest>();
  arguments.option("FAMILY", "NAME", Count::one,
                   "line, circle or ellipse; with --plugin, any shape of a scene",
                   store_in(request->family));
  arguments.option("ARGS", "NUMBER", Count::any,
                   "As in a scene: X0 Y0 X1 Y1, or CX CY R, or CX CY A B",
                   [request](const std::string& value) { request->values += value + ' '; });
  arguments.option("--kernel", "NAME", Count::any,
                   "A scalar kernel; two go side by side. Default: the textbook one",
                   append_to(request->kernels));
  arguments.option("--plugin", "FILE", Count::at_most_one,
                   "Show the pixels of one of its kernels beside the reference's",
                   store_in(request->plugin, parse_name));
  arguments.option("--canvas", "WxH", Count::at_most_one,
                   "With --plugin: clip the shape to this. Default: one that holds it",
                   store_in(request->canvas, parse_canvas));
  arguments.option("--format", "FORMAT", Count::at_most_one,
                   "table, csv, json or svg. Default: table", [request](const std::string& name) {
                     request->format = datasets::find_named(trace_formats, "format", name);
                   });
  arguments.flag("--differences", "Show only the steps on which two kernels differ",
                 request->only_differences);
  arguments.flag("--y-up", "Draw the grid with y growing upward, as on graph paper", request->y_up);
  return [request](std::span<const std::string> /*words*/) { return print_trace(*request); };
}

}  // namespace

const Command trace_command = {
    .name = "trace",
    .summary = "Show a kernel's steps through one shape, or a plug-in's pixels",
    .examples =
        "rasterbench trace line 20 10 30 18\n"
        "rasterbench trace line 2 1 0 0 --kernel dda --kernel bresenham\n"
        "rasterbench trace line 0 0 8 3 --format svg --y-up > line.svg\n"
        "rasterbench trace circle 0 0 10 --format csv\n"
        "rasterbench trace ellipse 0 0 8 6 --format json\n"
        "rasterbench trace line -3 0 9 4 --plugin mine.so --kernel mine --canvas 8x5",
    .declare = declare_trace,
};

}  // namespace rasterbench::harness
