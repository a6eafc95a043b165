#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "harness/study/trace/subject.hpp"
#include "reports/views/terminal.hpp"

// A line may have two billion steps, so each view of the steps writes as it goes.
namespace rasterbench::harness {

struct TraceOutput {
  std::function<void(std::string_view text)> write;
  reports::TerminalStyle style{};
  /// Leaves out the steps on which two kernels agree.
  bool only_differences = false;
  bool y_up = false;  ///< Turns a grid the way that graph paper goes.
};

void write_trace_table(const TraceSubject& subject, const TraceOutput& output);
void write_trace_csv(const TraceSubject& subject, const TraceOutput& output);
void write_trace_json(const TraceSubject& subject, const TraceOutput& output);
/// Throws Error for a shape that is too large to draw.
void write_trace_svg(const TraceSubject& subject, const TraceOutput& output);

/// What the kernels write, in letters, or nothing if it would not fit a page.
std::string trace_grid(const TraceSubject& subject, const TraceOutput& output);

}  // namespace rasterbench::harness
