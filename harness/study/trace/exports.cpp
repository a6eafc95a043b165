#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/study/trace/numbers.hpp"
#include "harness/study/trace/rows.hpp"
#include "harness/study/trace/views.hpp"

// The only text in these formats is what built-in kernels say, which needs no
// escapes.
namespace rasterbench::harness {
namespace {

void write_if_long(std::string& text, const TraceOutput& output) {
  if (text.size() < 65'536) return;
  output.write(text);
  text.clear();
}

std::string csv_fields(const TraceStep& step) {
  return fmt::format("{},{},{},{},{},{}", step.is_start() ? "" : std::to_string(step.k),
                     step.pixel.x, step.pixel.y, step.decision ? full_number(*step.decision) : "",
                     step.position ? full_number(step.position->x) : "",
                     step.position ? full_number(step.position->y) : "");
}

/// Empty unless round-off has moved the pixel.
std::string csv_exact_fields(const TraceStep& step) {
  if (!step.has_drifted()) return ",,,,";
  const auto& [position, pixel] = step.exact.value();
  return fmt::format(",{},{},{},{}", pixel.x, pixel.y, full_number(position.x),
                     full_number(position.y));
}

std::string json_members(const TraceStep& step) {
  std::string text =
      fmt::format(R"("k": {}, "x": {}, "y": {})", step.k, step.pixel.x, step.pixel.y);
  if (step.decision) text += R"(, "decision": )" + full_number(*step.decision);
  if (step.position) {
    text += fmt::format(R"(, "position": [{}, {}])", full_number(step.position->x),
                        full_number(step.position->y));
  }
  if (step.has_drifted()) {
    const auto& [position, pixel] = step.exact.value();
    text += fmt::format(R"(, "exact": {{"x": {}, "y": {}, "position": [{}, {}]}})", pixel.x,
                        pixel.y, full_number(position.x), full_number(position.y));
  }
  return text;
}

void write_json_object(const TraceSubject& subject, std::size_t side, const TraceOutput& output) {
  std::string text = fmt::format(R"({{"family": "{}", "kernel": "{}", )",
                                 subject.primitive.family().name, subject.kernels[side]->name);
  std::vector<std::string> set_up;
  std::string_view separator;
  for_each_row(subject, [&](const TraceRow& row) {
    const TraceStep* step = row.steps.at(side);
    if (!step) return;
    for (const SetUpValue& each : step->set_up) {
      set_up.push_back(fmt::format(R"("{}": {})", each.name, full_number(each.value)));
    }
    if (step->is_start()) {
      if (!step->remarks.empty())
        text += fmt::format(R"("remarks": ["{}"], )", fmt::join(step->remarks, R"(", ")"));
      text += fmt::format(R"("start": [{}, {}], "steps": [)", step->pixel.x, step->pixel.y);
    } else if (row.differs || !output.only_differences) {
      text += fmt::format("{}\n  {{{}", separator, json_members(*step));
      text += subject.compares() ? fmt::format(R"(, "differs": {}}})", row.differs) : "}";
      separator = ",";
      write_if_long(text, output);
    }
  });
  output.write(fmt::format("{}\n], \"set_up\": {{{}}}}}", text, fmt::join(set_up, ", ")));
}

}  // namespace

void write_trace_csv(const TraceSubject& subject, const TraceOutput& output) {
  std::string text;
  std::optional<bool> has_exact;
  for_each_row(subject, [&](const TraceRow& row) {
    if (!has_exact) {
      has_exact = row.steps[0]->exact || (row.steps[1] && row.steps[1]->exact);
      text = fmt::format("kernel,k,x,y,decision,unrounded_x,unrounded_y{}{}\n",
                         subject.compares() ? ",differs" : "",
                         *has_exact ? ",exact_x,exact_y,exact_unrounded_x,exact_unrounded_y" : "");
    }
    if (output.only_differences && !row.differs) return;
    for (std::size_t side = 0; side < subject.kernels.size(); ++side) {
      if (!row.steps.at(side)) continue;
      text += fmt::format("{},{}", subject.kernels[side]->name, csv_fields(*row.steps.at(side)));
      if (subject.compares()) text += fmt::format(",{}", row.differs);
      text += (*has_exact ? csv_exact_fields(*row.steps.at(side)) : "") + "\n";
    }
    write_if_long(text, output);
  });
  output.write(text);
}

void write_trace_json(const TraceSubject& subject, const TraceOutput& output) {
  if (subject.compares()) {
    output.write("{\"traces\": [\n");
    write_json_object(subject, 0, output);
    output.write(",\n");
    write_json_object(subject, 1, output);
    output.write("\n]}");
  } else {
    write_json_object(subject, 0, output);
  }
  output.write("\n");
}

}  // namespace rasterbench::harness
