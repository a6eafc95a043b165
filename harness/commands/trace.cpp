#include <array>
#include <memory>

#include "datasets/text/find_named.hpp"
#include "harness/commands/commands.hpp"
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
  bool only_differences = false;
  bool y_up = false;
};

Exit print_trace(const TraceRequest& request) {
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
  arguments.option("FAMILY", "NAME", Count::one, "line, circle or ellipse",
                   store_in(request->family));
  arguments.option("ARGS", "NUMBER", Count::any,
                   "As in a scene: X0 Y0 X1 Y1, or CX CY R, or CX CY A B",
                   [request](const std::string& value) { request->values += value + ' '; });
  arguments.option("--kernel", "NAME", Count::any,
                   "A scalar kernel; two go side by side. Default: the textbook one",
                   append_to(request->kernels));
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
    .summary = "Show a kernel's steps through one line, circle or ellipse",
    .examples =
        "rasterbench trace line 20 10 30 18\n"
        "rasterbench trace line 2 1 0 0 --kernel dda --kernel bresenham\n"
        "rasterbench trace line 0 0 8 3 --format svg --y-up > line.svg\n"
        "rasterbench trace circle 0 0 10 --format csv\n"
        "rasterbench trace ellipse 0 0 8 6 --format json",
    .declare = declare_trace,
};

}  // namespace rasterbench::harness
