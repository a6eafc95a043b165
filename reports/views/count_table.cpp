#include "reports/views/count_table.hpp"

#include <fmt/format.h>

#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

using FiguresOf = std::vector<EventFigure> (*)(const Row& row);

/// `rows` must not be empty.
std::vector<Column> figure_columns(const std::string& heading, std::span<const Row* const> rows,
                                   FiguresOf figures_of) {
  std::vector columns{headed_column(heading, Align::left), headed_column("isa", Align::left)};
  for (const EventFigure& figure : figures_of(*rows.front()))
    columns.push_back(headed_column(std::string(figure.name), Align::right));
  for (const Row* row : rows) {
    auto column = columns.begin();
    const std::string name = printable(row->kernel);
    (column++)->cells.push_back(row->ranked ? Cell{name} : Cell{"(" + name + ")", ansi_dim});
    (column++)->cells.push_back({printable(row->isa)});
    for (const EventFigure& figure : figures_of(*row))
      (column++)->cells.push_back({figure.per_pixel ? format_per_pixel(*figure.per_pixel) : "-"});
  }
  return columns;
}

}  // namespace

std::vector<EventFigure> simulated_figures(const Row& row) {
  std::vector<EventFigure> figures;
  for (const CountedEvent& event : counted_events) {
    figures.push_back({event.key, event.name});
    if (row.counts)
      figures.back().per_pixel = per_pixel(row, static_cast<double>((*row.counts).*event.member));
  }
  return figures;
}

std::vector<EventFigure> measured_figures(const Row& row) {
  std::vector<EventFigure> figures{{"cycles", "cycles"}};
  for (const CountedEvent& event : counted_events) figures.push_back({event.key, event.name});
  for (EventFigure& figure : figures) {
    if (const auto total = row.measured.find(figure.key); total != row.measured.end())
      figure.per_pixel = per_pixel(row, static_cast<double>(total->second));
  }
  return figures;
}

std::string format_per_pixel(double value) {
  return value < 0.1 ? fmt::format("{:.3f}", value) : format_figure(value);
}

std::string costliest_function(const Row& row) {
  if (!row.counts || row.functions.empty() || weighted_cost(*row.counts) == 0) return "";
  const FunctionCounts& function = row.functions.front();
  return fmt::format("{} ({:.0f}%)", function.name.substr(0, function.name.find('<')),
                     100 * weighted_cost(function.counts) / weighted_cost(*row.counts));
}

std::vector<std::string> count_notes(const Context& context) {
  if (!context.simulator) return {};
  const Simulator& simulator = *context.simulator;
  return {
      fmt::format("simulated: one warm pass under {}, whose branch predictor is far simpler than a "
                  "CPU's.",
                  simulator.version),
      fmt::format("Its L1 cache is the same on every machine: {}.", simulator.l1_cache),
      fmt::format("It runs one thread, and at best {}. Other rows are timed, but not counted.",
                  simulator.isa),
      "Under it, tiles and auto plan for a typical CPU, which may give other bands than this one.",
      context.unmeasured.empty()
          ? "measured: one warm pass by the CPU's own counters, for the rows on one thread."
          : fmt::format("No cycles were measured: {}.", context.unmeasured)};
}

std::string format_counts(const Race& race, TerminalStyle style) {
  std::vector<const Row*> simulated;
  std::vector<const Row*> measured;
  for (const Entry& entry : race.entries) {
    if (entry.row.counts) simulated.push_back(&entry.row);
    if (!entry.row.measured.empty()) measured.push_back(&entry.row);
  }
  std::string text;
  if (!simulated.empty()) {
    std::vector<Column> columns =
        figure_columns("simulated, a pixel", simulated, simulated_figures);
    Column& functions = columns.emplace_back(headed_column("costliest function", Align::left));
    for (const Row* row : simulated)
      functions.cells.push_back({printable(costliest_function(*row))});
    text += "\n" + format_table(columns, style, wide_page_columns);
  }
  if (!measured.empty())
    text +=
        "\n" + format_table(figure_columns("measured, a pixel", measured, measured_figures), style);
  return text;
}

std::string format_count_legend(std::span<const Context> contexts) {
  std::string text;
  for (const Context& context : contexts) {
    for (const std::string& note : count_notes(context)) text += wrap_note(printable(note), "");
  }
  return text;
}

}  // namespace rasterbench::reports
