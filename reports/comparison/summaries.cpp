#include "reports/comparison/summaries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <nlohmann/json.hpp>

#include "reports/views/escape.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr int comparison_schema = 1;

/// Keeps the Markdown within the 65,536 characters of a comment on GitHub.
constexpr std::size_t most_markdown_table_bytes = 50'000;

constexpr auto headings = std::to_array<std::string_view>(
    {"verdict", "kernel", "workload", "base ms", "change", "interval", "n"});
constexpr std::size_t first_figure_column = 3;

std::string kernel_name(const Row& row) { return row.family + "/" + row.kernel; }

std::string percent_change(double ratio) { return fmt::format("{:+.1f}%", 100 * (ratio - 1)); }

std::string interval_text(const Estimate& ratio) {
  return fmt::format("{:+.1f} to {:+.1f}", 100 * (ratio.low - 1), 100 * (ratio.high - 1));
}

/// Words the table's cells, leaving out the settings that all its benchmarks share.
class CellWriter {
 public:
  explicit CellWriter(const Comparison& comparison) : paired_(comparison.paired) {
    const std::vector<Change>& changes = comparison.changes;
    for (const Change& change : changes) {
      const Row& row = change.benchmark;
      canvases_differ_ |= row.canvas != changes.front().benchmark.canvas;
      seeds_differ_ |= row.seed != changes.front().benchmark.seed;
    }
  }

  std::array<std::string, headings.size()> cells(const Change& change) const {
    const auto typical = paired_ ? median : quiet_time;
    const std::optional<Estimate>& ratio = change.ratio;
    return {std::string(to_string(change.finding)),
            kernel(change.benchmark),
            workload(change.benchmark),
            ratio ? format_figure(1000 * typical(change.base_seconds)) : "-",
            ratio ? percent_change(ratio->value) : "-",
            ratio ? interval_text(*ratio) : "-",
            ratio ? std::to_string(change.new_seconds.size()) : "-"};
  }

 private:
  static std::string kernel(const Row& row) {
    std::string text = kernel_name(row);
    if (row.isa != "baseline") text += " " + row.isa;
    return row.threads == 1 ? text : fmt::format("{} {}t", text, row.threads);
  }

  std::string workload(const Row& row) const {
    std::string text = row.workload + " " + row.pixel_format;
    if (canvases_differ_) text += fmt::format(" {}x{}", row.canvas.width, row.canvas.height);
    if (seeds_differ_) text += fmt::format(" seed {}", row.seed);
    for (const auto& [name, value] : row.params) text += " " + name + "=" + to_string(value);
    return text;
  }

  bool paired_;
  bool canvases_differ_ = false;
  bool seeds_differ_ = false;
};

std::vector<Change> worst_first(std::vector<Change> changes) {
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.finding < b.finding; });
  return changes;
}

/// Such as "FAILED: 1 slower, 11 same".
std::string headline(const Comparison& comparison) {
  std::map<Finding, std::size_t> counts;
  for (const Change& change : comparison.changes) {
    ++counts[change.finding];
  }
  std::string text;
  for (const auto& [finding, count] : counts) {
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, to_string(finding));
  }
  return fmt::format("{}: {}{}", comparison.passed() ? "Passed" : "FAILED", text,
                     comparison.compared_times() ? "" : "; no times were compared");
}

/// Two stored runs seldom settle a few percent, so say what they could have settled.
std::string inconclusive_advice(const Comparison& comparison) {
  std::vector<double> reaches;
  for (const Change& change : comparison.changes) {
    if (change.finding != Finding::inconclusive || !change.ratio ||
        change.ratio->confidence < default_confidence)
      continue;
    reaches.push_back(
        (1 + comparison.tolerance.threshold) * change.ratio->value / change.ratio->low - 1);
  }
  if (comparison.paired || reaches.empty()) return "";
  return fmt::format(
      "\ninconclusive: these runs cannot tell. Typically it would take {:+.0f}% for such a row to "
      "be slower.\n"
      "To settle a smaller change, race the two builds with `rasterbench gate`.",
      100 * median(reaches));
}

std::string method_note(const Comparison& comparison) {
  return fmt::format("Change in {}time, so + is slower. Threshold {:g}%{}. n: {}.{}",
                     comparison.paired ? "" : "quiet ", 100 * comparison.tolerance.threshold,
                     comparison.tolerance.strict ? ", strict" : "",
                     comparison.paired ? "paired rounds" : "repetitions, unpaired",
                     inconclusive_advice(comparison));
}

std::string_view ansi_of(Finding finding, const Tolerance& tolerance) {
  if (tolerance.fails(finding)) return ansi_red;
  if (finding == Finding::faster) return ansi_green;
  return finding == Finding::same ? "" : ansi_yellow;
}

std::string markdown_row(const CellWriter& writer, const Change& change, bool fails) {
  std::string line = "|";
  for (const std::string& cell : writer.cells(change)) {
    const std::string_view bold = fails && line == "|" ? "**" : "";
    line += fmt::format(" {0}{1}{0} |", bold, escape_markdown(cell));
  }
  return fmt::format("{} {} |\n", line, escape_markdown(shorten(printable(change.note), 400)));
}

/// Such as "slower: +9.8% (+8.1 to +11.0)".
std::string one_line(const Change& change) {
  std::string text(to_string(change.finding));
  if (const auto& ratio = change.ratio) {
    text += fmt::format(": {} ({})", percent_change(ratio->value), interval_text(*ratio));
  }
  return change.note.empty() ? text : text + ": " + change.note;
}

nlohmann::ordered_json change_json(const Change& change) {
  const Row& row = change.benchmark;
  nlohmann::ordered_json object;
  object["benchmark"] = describe(row);
  object["family"] = row.family;
  object["kernel"] = row.kernel;
  object["workload"] = row.workload;
  object["verdict"] = to_string(change.finding);
  if (!change.note.empty()) object["note"] = change.note;
  if (const auto& ratio = change.ratio) {
    object["ratio"] = ratio->value;
    object["interval"] = std::array{ratio->low, ratio->high};
    object["confidence"] = ratio->confidence;
  }
  object["base_seconds"] = change.base_seconds;
  object["new_seconds"] = change.new_seconds;
  return object;
}

}  // namespace

std::string comparison_text(const Comparison& comparison, TerminalStyle style) {
  std::vector<Column> columns;
  for (const std::string_view heading : headings) {
    const Align align = columns.size() < first_figure_column ? Align::left : Align::right;
    columns.push_back({align, {Cell{std::string(heading), ansi_dim}}});
  }
  const CellWriter writer(comparison);
  std::string notes;
  for (const Change& change : worst_first(comparison.changes)) {
    auto column = columns.begin();
    for (const std::string& cell : writer.cells(change)) {
      (column++)->cells.push_back({printable(cell)});
    }
    Cell& verdict = columns.front().cells.back();
    verdict.ansi = ansi_of(change.finding, comparison.tolerance);
    if (change.note.empty() && !comparison.tolerance.fails(change.finding)) continue;
    notes +=
        fmt::format("  {} {}\n{}", paint(verdict, style), printable(describe(change.benchmark)),
                    wrap_note(printable(change.note.empty() ? one_line(change) : change.note)));
  }
  return fmt::format("base: {}\nnew:  {}\n\n{}\n{}{}{}\n{}\n", printable(comparison.base_name),
                     printable(comparison.new_name), format_table(columns, style), notes,
                     notes.empty() ? "" : "\n", method_note(comparison),
                     paint({headline(comparison), ansi_bold}, style));
}

std::string comparison_markdown(const Comparison& comparison) {
  std::string text =
      fmt::format("### rasterbench: {}\n\n- Base: {}\n- New: {}\n", headline(comparison),
                  escape_markdown(comparison.base_name), escape_markdown(comparison.new_name));
  for (const std::string& warning : comparison.warnings) {
    text += fmt::format("- **Warning:** {}\n", escape_markdown(warning));
  }
  text += fmt::format("\n| {} | note |\n| --- | --- | --- | ---: | ---: | ---: | ---: | --- |\n",
                      fmt::join(headings, " | "));
  const CellWriter writer(comparison);
  std::size_t left = comparison.changes.size();
  for (const Change& change : worst_first(comparison.changes)) {
    if (text.size() > most_markdown_table_bytes) break;
    text += markdown_row(writer, change, comparison.tolerance.fails(change.finding));
    --left;
  }
  if (left > 0) text += fmt::format("\nLeft out: {}.\n", format_count(left, "more benchmark"));
  return text + "\n" + method_note(comparison) + "\n";
}

std::string comparison_junit(const Comparison& comparison) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t skipped = 0;
  for (const Change& change : comparison.changes) {
    const std::string message = escape_markup(one_line(change));
    std::string body = fmt::format("<system-out>{}</system-out>", message);
    if (comparison.tolerance.fails(change.finding)) {
      ++failures;
      body = fmt::format(R"(<failure type="{0}" message="{1}">{1}</failure>)",
                         to_string(change.finding), message);
    } else if (change.finding != Finding::same && change.finding != Finding::faster) {
      ++skipped;
      body = fmt::format(R"(<skipped message="{}"/>)", message);
    }
    cases += fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                         escape_markup(kernel_name(change.benchmark)),
                         escape_markup(describe(change.benchmark)), body);
  }
  const bool lacks_times = comparison.fails_for_lack_of_times();
  if (lacks_times) {
    ++failures;
    cases +=
        R"(    <testcase classname="rasterbench" name="times"><failure type="no-times" message="no times were compared"/></testcase>)"
        "\n";
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="rasterbench" tests="{}" failures="{}" errors="0" skipped="{}">
{}  </testsuite>
</testsuites>
)",
                     comparison.changes.size() + (lacks_times ? 1 : 0), failures, skipped, cases);
}

std::string comparison_json(const Comparison& comparison) {
  nlohmann::ordered_json document;
  document["schema"] = comparison_schema;
  document["passed"] = comparison.passed();
  document["base"] = comparison.base_name;
  document["new"] = comparison.new_name;
  document["threshold"] = comparison.tolerance.threshold;
  document["strict"] = comparison.tolerance.strict;
  document["warnings"] = comparison.warnings;
  auto& benchmarks = document["benchmarks"] = nlohmann::ordered_json::array();
  for (const Change& change : comparison.changes) benchmarks.push_back(change_json(change));
  return document.dump(1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace rasterbench::reports
