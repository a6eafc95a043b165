#include "reports/views/count_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

std::string without_template_arguments(std::string_view name) {
  std::string text;
  int depth = 0;
  for (const char letter : name) {
    if (letter == '<') ++depth;
    if (depth == 0) text += letter;
    if (letter == '>' && depth > 0) --depth;
  }
  return text;
}

std::string format_count_table(const CountTable& table, TerminalStyle style) {
  std::vector columns{
      headed_column(table.is_simulated ? "simulated, a pixel" : "measured, a pixel", Align::left),
      headed_column("isa", Align::left)};
  for (const EventFigure& figure : table.figures_of({}))
    columns.push_back(headed_column(std::string(figure.name), Align::right));
  if (table.is_simulated) columns.push_back(headed_column("costliest function", Align::left));
  for (const Entry* entry : table.entries) {
    const Row& row = entry->row;
    auto column = columns.begin();
    const auto add = [&](const Cell& cell) { (column++)->cells.push_back(cell); };
    const std::string name = printable(row.kernel);
    add(row.ranked ? Cell{name} : Cell{"(" + name + ")", ansi_dim});
    add({printable(row.isa)});
    for (const EventFigure& figure : table.figures_of(row))
      add({figure.per_pixel ? format_per_pixel(*figure.per_pixel) : "-"});
    if (table.is_simulated) add({printable(costliest_function(row))});
  }
  return format_table(columns, style, wide_page_columns);
}

std::vector<std::string> notes_of(const Context& context) {
  if (!context.simulator) return {};
  const Simulator& simulator = *context.simulator;
  return {
      fmt::format("Simulated: one warm pass under {}, whose branch predictor is far simpler than a "
                  "CPU's.",
                  simulator.version),
      fmt::format("Its L1 cache is the same on every machine: {}.", simulator.l1_cache),
      fmt::format("It runs one thread, and at best {}. Other rows are timed, but not counted.",
                  simulator.isa),
      "Code that adapts to the CPU, such as auto or a peer, may take another path there.",
      context.unmeasured.empty()
          ? "Measured: one warm pass by the CPU's own counters, for the rows on one thread."
          : fmt::format("No cycles were measured: {}.", context.unmeasured)};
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
  return fmt::format("{} ({:.0f}%)", without_template_arguments(function.name),
                     100 * weighted_cost(function.counts) / weighted_cost(*row.counts));
}

std::vector<CountTable> count_tables(const Standings& race) {
  std::vector<CountTable> tables{{.is_simulated = true}, {.is_simulated = false}};
  for (const Entry& entry : race.entries) {
    if (entry.row.counts) tables.front().entries.push_back(&entry);
    if (!entry.row.measured.empty()) tables.back().entries.push_back(&entry);
  }
  std::erase_if(tables, [](const CountTable& table) { return table.entries.empty(); });
  return tables;
}

std::vector<std::string> count_notes(std::span<const Context> contexts) {
  std::vector<std::string> notes;
  for (const Context& context : contexts) {
    for (std::string& note : notes_of(context)) {
      if (std::find(notes.begin(), notes.end(), note) == notes.end())
        notes.push_back(std::move(note));
    }
  }
  return notes;
}

std::string format_counts(const Standings& race, TerminalStyle style) {
  std::string text;
  for (const CountTable& table : count_tables(race))
    text += "\n" + format_count_table(table, style);
  return text;
}

std::string format_count_legend(std::span<const Context> contexts) {
  std::string text;
  for (const std::string& note : count_notes(contexts)) text += wrap_note(printable(note), "");
  return text;
}

}  // namespace rasterbench::reports
