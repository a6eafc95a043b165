#include "reports/comparison/summaries.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <nlohmann/json.hpp>

#include "reports/comparison/conclusion.hpp"
#include "reports/comparison/exhibits.hpp"
#include "reports/results/counts_json.hpp"
#include "reports/results/json_names.hpp"
#include "reports/views/escape.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr int comparison_schema = 1;

/// Keeps the Markdown within the 65,536 characters of a comment on GitHub.
constexpr std::size_t most_markdown_table_bytes = 50'000;

constexpr std::size_t first_figure_column = 3;

std::string percent_change(double ratio) { return fmt::format("{:+.1f}%", 100 * (ratio - 1)); }

std::string interval_text(const Estimate& ratio) {
  return fmt::format("{:+.1f} to {:+.1f}", 100 * (ratio.low - 1), 100 * (ratio.high - 1));
}

/// Words the table's cells, leaving out the settings that all its benchmarks share.
class CellWriter {
 public:
  explicit CellWriter(const Comparison& comparison)
      : paired_(comparison.paired),
        shows_times_(comparison.basis == Basis::times),
        shows_cost_(!shows_times_ || comparison.compared_counts()) {
    const std::vector<Change>& changes = comparison.changes;
    for (const Change& change : changes) {
      const Row& row = change.benchmark;
      canvases_differ_ |= row.canvas != changes.front().benchmark.canvas;
      seeds_differ_ |= row.seed != changes.front().benchmark.seed;
    }
  }

  [[nodiscard]] std::vector<std::string_view> headings() const {
    std::vector<std::string_view> names{"verdict", "kernel", "workload"};
    if (shows_times_) names.insert(names.end(), {"base ms", "change", "interval", "n"});
    if (shows_cost_) names.emplace_back("cost");
    for (const CountedEvent& event : counted_events) {
      if (shows(event)) names.push_back(event.name);
    }
    return names;
  }

  [[nodiscard]] std::vector<std::string> cells(const Change& change) const {
    std::vector<std::string> cells{std::string(to_string(change.verdict())),
                                   kernel(change.benchmark), workload(change.benchmark)};
    if (shows_times_) {
      const auto typical = paired_ ? median : quiet_time;
      const std::optional<Estimate>& ratio = change.ratio;
      cells.insert(cells.end(),
                   {ratio ? format_figure(1000 * typical(change.base_seconds)) : "-",
                    ratio ? percent_change(ratio->value) : "-", ratio ? interval_text(*ratio) : "-",
                    ratio ? std::to_string(change.new_seconds.size()) : "-"});
    }
    const std::optional<CountChange>& counts = change.counts;
    if (shows_cost_) cells.push_back(counts ? format_count_ratio(counts->cost_ratio()) : "-");
    for (const CountedEvent& event : counted_events) {
      if (shows(event)) cells.push_back(counts ? format_count_ratio(counts->ratio(event)) : "-");
    }
    return cells;
  }

 private:
  /// Beside the times there is room for the cost alone.
  [[nodiscard]] bool shows(const CountedEvent& event) const {
    return !shows_times_ && event.weight > 0;
  }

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
  bool shows_times_;
  bool shows_cost_;
  bool canvases_differ_ = false;
  bool seeds_differ_ = false;
};

/// All that there is to say of a benchmark beside its figures.
std::string note_of(const Change& change, const Tolerance& tolerance) {
  std::vector<std::string> parts{change.picture ? explain(*change.picture) : ""};
  if (change.finding == Finding::slower) {
    if (change.verdict() != change.finding) parts.emplace_back("It is slower too.");
    if (const AcceptLine* const line = tolerance.accepted_slowdown(change.benchmark)) {
      parts.push_back(fmt::format("The slowdown is beyond the {} that {} accepts.",
                                  percent_change(1 + line->share), line->place));
    }
  }
  parts.push_back(change.note);
  std::erase(parts, "");
  return fmt::format("{}", fmt::join(parts, " "));
}

std::vector<Change> worst_first(std::vector<Change> changes) {
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.verdict() < b.verdict(); });
  return changes;
}

std::string_view basis_name(const Comparison& comparison) {
  return comparison.basis == Basis::counts ? "counts" : "times";
}

/// Such as "FAILED: 1 slower, 11 same".
std::string headline(const Comparison& comparison) {
  std::map<Finding, std::size_t> counts;
  for (const Change& change : comparison.changes) {
    ++counts[change.verdict()];
  }
  std::string text;
  for (const auto& [finding, count] : counts) {
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, to_string(finding));
  }
  if (!comparison.compared_its_basis())
    text += fmt::format("; no {} were compared", basis_name(comparison));
  return fmt::format("{}: {}", comparison.passed() ? "Passed" : "FAILED", text);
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
  const Tolerance& tolerance = comparison.tolerance;
  const std::string_view strict = tolerance.strict ? ", strict" : "";
  if (comparison.basis == Basis::counts) {
    return fmt::format(
        "Change in counts, so + is slower. Threshold {:g}%{}.\n"
        "cost: {}.\n"
        "Valgrind counts one pass on one thread, without AVX-512, and simulates the misses.",
        100 * tolerance.count_threshold, strict, cost_formula());
  }
  const std::string counts =
      comparison.compared_counts()
          ? fmt::format(
                "\ncost: the change in counted cost, with a threshold of {:g}%.\nThe worse "
                "verdict stands; --count goes by counts alone.",
                100 * tolerance.count_threshold)
          : "";
  return fmt::format("Change in {}time, so + is slower. Threshold {:g}%{}. n: {}.{}{}",
                     comparison.paired ? "" : "quiet ", 100 * tolerance.threshold, strict,
                     comparison.paired ? "paired rounds" : "repetitions, unpaired", counts,
                     inconclusive_advice(comparison));
}

std::string_view ansi_of(Finding finding, const Tolerance& tolerance) {
  if (tolerance.fails(finding)) return ansi_red;
  if (finding == Finding::faster) return ansi_green;
  return finding == Finding::same ? "" : ansi_yellow;
}

std::string markdown_row(const CellWriter& writer, const Change& change,
                         const Tolerance& tolerance) {
  const bool fails = tolerance.fails(change.verdict());
  std::string line = "|";
  for (const std::string& cell : writer.cells(change)) {
    const std::string_view bold = fails && line == "|" ? "**" : "";
    line += fmt::format(" {0}{1}{0} |", bold, escape_markdown(cell));
  }
  return fmt::format("{} {} |\n", line,
                     escape_markdown(shorten(printable(note_of(change, tolerance)), 600)));
}

/// Such as "slower: +9.8% (+8.1 to +11.0)".
std::string one_line(const Change& change, const std::string& note) {
  std::string text(to_string(change.verdict()));
  if (const auto& ratio = change.ratio) {
    text += fmt::format(": {} ({})", percent_change(ratio->value), interval_text(*ratio));
  }
  if (change.counts) text += ": cost " + format_count_ratio(change.counts->cost_ratio());
  return note.empty() ? text : text + ": " + note;
}

nlohmann::ordered_json count_change_json(const CountChange& change) {
  nlohmann::ordered_json object{{"verdict", to_string(change.finding)},
                                {"cost_ratio", change.cost_ratio()},
                                {"base", counts_json(change.base)},
                                {"new", counts_json(change.next)},
                                {"grown_functions", nlohmann::ordered_json::array()}};
  for (const auto& [name, share] : change.grown)
    object["grown_functions"].push_back({{"name", name}, {"share", share}});
  return object;
}

nlohmann::ordered_json picture_json(const PictureChange& picture) {
  nlohmann::ordered_json object{
      {"changed", picture.has_changed()},
      {"varies", picture.likeness == Likeness::varies || picture.new_hash == varying_hash}};
  if (picture.pixels > 0) object["pixels"] = picture.pixels;
  for (const auto& [key, text] : {std::pair("base_hash", &picture.base_hash),
                                  {"new_hash", &picture.new_hash},
                                  {"image", &picture.image_file},
                                  {"scene", &picture.scene_file}}) {
    if (!text->empty()) object[key] = *text;
  }
  return object;
}

nlohmann::ordered_json change_json(const Change& change, const std::string& note) {
  const Row& row = change.benchmark;
  nlohmann::ordered_json object;
  object["benchmark"] = describe(row);
  object["family"] = row.family;
  set_name(object, "kernel", row.kernel);
  set_name(object, "workload", row.workload);
  object["verdict"] = to_string(change.verdict());
  if (!note.empty()) object["note"] = note;
  if (change.picture) object["picture"] = picture_json(*change.picture);
  if (const auto& ratio = change.ratio) {
    object["ratio"] = ratio->value;
    object["interval"] = std::array{ratio->low, ratio->high};
    object["confidence"] = ratio->confidence;
  }
  object["base_seconds"] = change.base_seconds;
  object["new_seconds"] = change.new_seconds;
  if (change.counts) object["counts"] = count_change_json(*change.counts);
  return object;
}

}  // namespace

std::string comparison_text(const Comparison& comparison, TerminalStyle style) {
  const CellWriter writer(comparison);
  std::vector<Column> columns;
  for (const std::string_view heading : writer.headings()) {
    const Align align = columns.size() < first_figure_column ? Align::left : Align::right;
    columns.push_back({align, {Cell{std::string(heading), ansi_dim}}});
  }
  std::string notes;
  for (const Change& change : worst_first(comparison.changes)) {
    auto column = columns.begin();
    for (const std::string& cell : writer.cells(change)) {
      (column++)->cells.push_back({printable(cell)});
    }
    Cell& verdict = columns.front().cells.back();
    verdict.ansi = ansi_of(change.verdict(), comparison.tolerance);
    const std::string note = note_of(change, comparison.tolerance);
    if (note.empty() && !comparison.tolerance.fails(change.verdict())) continue;
    notes +=
        fmt::format("  {} {}\n{}", paint(verdict, style), printable(describe(change.benchmark)),
                    wrap_note(printable(note.empty() ? one_line(change, "") : note)));
    if (change.picture && !change.picture->image_file.empty())
      notes += fmt::format("    picture: {}\n",
                           printable((comparison.folder / change.picture->image_file).string()));
  }
  if (!notes.empty()) notes += "\n" + exhibits_text(comparison);
  const bool is_wide = comparison.basis == Basis::counts || comparison.compared_counts();
  return fmt::format("base: {}\nnew:  {}\n\n{}\n{}{}\n{}\n", printable(comparison.base_name),
                     printable(comparison.new_name),
                     format_table(columns, style, is_wide ? wide_page_columns : page_columns),
                     notes, method_note(comparison),
                     paint({headline(comparison), ansi_bold}, style));
}

std::string comparison_markdown(const Comparison& comparison) {
  std::string text =
      fmt::format("### rasterbench{}: {}\n\n- Base: {}\n- New: {}\n",
                  comparison.basis == Basis::counts ? ", by counts" : "", headline(comparison),
                  escape_markdown(comparison.base_name), escape_markdown(comparison.new_name));
  for (const std::string& warning : comparison.warnings) {
    text += fmt::format("- **Warning:** {}\n", escape_markdown(warning));
  }
  if (has_changes_to_accept(comparison))
    text += "- If these changes are meant, commit `accept.txt` and give it to `--accept`.\n";
  text += exhibits_markdown(comparison);
  const CellWriter writer(comparison);
  const std::vector<std::string_view> headings = writer.headings();
  text += fmt::format("\n| {} | note |\n|", fmt::join(headings, " | "));
  for (std::size_t i = 0; i < headings.size(); ++i)
    text += i < first_figure_column ? " --- |" : " ---: |";
  text += " --- |\n";
  std::size_t left = comparison.changes.size();
  for (const Change& change : worst_first(comparison.changes)) {
    if (text.size() > most_markdown_table_bytes) break;
    text += markdown_row(writer, change, comparison.tolerance);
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
    const std::string message =
        escape_markup(one_line(change, note_of(change, comparison.tolerance)));
    std::string body = fmt::format("<system-out>{}</system-out>", message);
    if (comparison.tolerance.fails(change.verdict())) {
      ++failures;
      body = fmt::format(R"(<failure type="{0}" message="{1}">{1}</failure>)",
                         to_string(change.verdict()), message);
    } else if (change.verdict() < Finding::faster) {
      ++skipped;
      body = fmt::format(R"(<skipped message="{}"/>)", message);
    }
    cases += fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                         escape_markup(kernel_name(change.benchmark)),
                         escape_markup(describe(change.benchmark)), body);
  }
  const bool is_empty = comparison.fails_for_comparing_nothing();
  if (is_empty) {
    ++failures;
    cases += fmt::format(
        R"(    <testcase classname="rasterbench" name="{0}"><failure type="no-{0}" message="no {0} were compared"/></testcase>)"
        "\n",
        basis_name(comparison));
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="rasterbench" tests="{}" failures="{}" errors="0" skipped="{}">
{}  </testsuite>
</testsuites>
)",
                     comparison.changes.size() + (is_empty ? 1 : 0), failures, skipped, cases);
}

std::string comparison_json(const Comparison& comparison) {
  nlohmann::ordered_json document;
  document["schema"] = comparison_schema;
  document["passed"] = comparison.passed();
  document["base"] = comparison.base_name;
  document["new"] = comparison.new_name;
  const Tolerance& tolerance = comparison.tolerance;
  document["basis"] = basis_name(comparison);
  document["threshold"] =
      comparison.basis == Basis::counts ? tolerance.count_threshold : tolerance.threshold;
  if (comparison.compared_counts()) document["count_threshold"] = tolerance.count_threshold;
  document["strict"] = tolerance.strict;
  document["warnings"] = comparison.warnings;
  auto& benchmarks = document["benchmarks"] = nlohmann::ordered_json::array();
  for (const Change& change : comparison.changes)
    benchmarks.push_back(change_json(change, note_of(change, tolerance)));
  return document.dump(1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace rasterbench::reports
