#include "reports/views/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "reports/results/learnable.hpp"
#include "reports/results/scores.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

Cell kernel_cell(const Entry& entry, const Standings& race) {
  const std::string name = printable(entry.row.kernel);
  if (!entry.row.ranked) return {fmt::format("({})", name), ansi_dim};
  return {name, &entry == race.winner() ? ansi_bold : ""};
}

Cell check_cell(const Check& check) {
  std::string text(check.status == Status::failed ? "FAILED" : to_string(check.status));
  if (check.wrong_pixels > 0) text += fmt::format(" {} px", format_count(check.wrong_pixels));
  if (check.status == Status::failed) return {text, ansi_red};
  return {text, check.status == Status::exact ? ansi_green : ""};
}

/// The throughput and time a primitive.
std::array<Cell, 2> speed_cells(const Entry& entry) {
  if (!entry.figures) return {Cell{"-"}, Cell{"-"}};
  const double seconds = entry.figures->seconds.value;
  const std::optional<double> nanoseconds = nanoseconds_per_primitive(entry.row, seconds);
  return {Cell{format_figure(megapixels_per_second(entry.row, seconds))},
          Cell{nanoseconds ? format_figure(*nanoseconds) : "-"}};
}

std::array<Column, 2> speedup_columns(const Standings& race, const Entry& textbook) {
  Column ratios = headed_column("vs " + shorten(printable(textbook.row.kernel), 12), Align::right);
  Column intervals = headed_column("interval", Align::right);
  for (const Entry& entry : race.entries) {
    const std::optional<Estimate> speedup = entry.figures ? entry.figures->speedup : std::nullopt;
    ratios.cells.push_back({speedup ? fmt::format("{:.2f}x", speedup->value) : "-"});
    intervals.cells.push_back(interval_cell(speedup));
  }
  return {ratios, intervals};
}

Column limit_column(const Standings& race) {
  Column column = headed_column("ceiling", Align::right);
  for (const Entry& entry : race.entries) {
    const std::optional<double> share = share_of_limit(entry, race);
    column.cells.push_back(
        {share ? fmt::format("{:.{}f}%", 100 * *share, *share < 0.0995 ? 1 : 0) : "-"});
  }
  return column;
}

std::vector<Column> columns_of(const Standings& race) {
  std::vector columns{headed_column("kernel", Align::left),   headed_column("isa", Align::left),
                      headed_column("thr", Align::right),     headed_column("Mpx/s", Align::right),
                      headed_column("ns/prim", Align::right), headed_column("pixels", Align::left)};
  for (const Entry& entry : race.entries) {
    auto column = columns.begin();
    const auto add = [&](const Cell& cell) { (column++)->cells.push_back(cell); };
    add(kernel_cell(entry, race));
    add({printable(entry.row.isa)});
    add({std::to_string(entry.row.threads)});
    for (const Cell& cell : speed_cells(entry)) add(cell);
    add(check_cell(entry.row.check));
  }
  if (const Entry* textbook = race.textbook()) {
    const std::array speedups = speedup_columns(race, *textbook);
    columns.insert(columns.begin() + 3, speedups.begin(), speedups.end());
  }
  if (limit_of(race) != nullptr) columns.insert(columns.end() - 1, limit_column(race));
  return columns;
}

std::string title_of(const Standings& race, TerminalStyle style) {
  const Row& row = race.shared();
  const std::string name = shorten(printable(describe_workload(row)), page_columns);
  const std::string size = fmt::format(
      "{}: {}{}, {}", shorten(printable(row.family), 20), format_count(row.primitives, "primitive"),
      learnable_mark(race.winner() != nullptr && is_learnable(row)),
      format_count(row.pixels, "pixel"));
  const bool one_line = display_width(name) + display_width(size) + 3 <= page_columns;
  return fmt::format("{}{}({})\n", paint({name, ansi_bold}, style), one_line ? " " : "\n  ", size);
}

std::string failure_note(const Row& row, TerminalStyle style) {
  const std::string who =
      fmt::format("{}/{} ({}, {})", row.family, row.kernel, row.isa,
                  format_count(static_cast<std::uint64_t>(row.threads), "thread"));
  std::string note = fmt::format("  {} {}\n", paint({"FAILED", ansi_red}, style),
                                 shorten(printable(who), page_columns - 9));
  const Check& check = row.check;
  if (!check.message.empty()) note += wrap_note(printable(check.message));
  if (!check.primitive.empty()) {
    note += fmt::format("    first wrong primitive: {}\n", printable(check.primitive));
  }
  if (!check.picture.empty()) note += fmt::format("    picture: {}\n", printable(check.picture));
  return note;
}

template <std::predicate<const Entry&> Predicate>
bool any_entry(std::span<const Standings> races, Predicate predicate) {
  return std::any_of(races.begin(), races.end(), [&](const Standings& race) {
    return std::any_of(race.entries.begin(), race.entries.end(), predicate);
  });
}

std::string figures_legend(std::span<const Standings> races) {
  const auto has_speedup = [](const Entry& entry) {
    return entry.figures && entry.figures->speedup;
  };
  std::string text;
  if (any_entry(races, has_speedup)) {
    text +=
        "vs: how many times as fast as the textbook kernel, from times taken side by side.\n"
        "interval: where that ratio lies with 95% confidence, on this machine and with this "
        "build.\n";
  }
  if (any_entry(races, [&](const Entry& entry) {
        return has_speedup(entry) && is_unsure(*entry.figures->speedup);
      })) {
    text += "?: from fewer than six rounds, so with less confidence. --repetitions 6 is enough.\n";
  }
  if (any_entry(races,
                [](const Entry& entry) { return entry.figures && !entry.figures->speedup; })) {
    text += "A table has ratios only if its family's textbook kernel was timed too.\n";
  }
  if (any_entry(races, [](const Entry& entry) { return entry.figures.has_value(); })) {
    text += "Mpx/s: millions of pixels a second. ns/prim: nanoseconds a primitive. thr: threads.\n";
  }
  return text;
}

}  // namespace

std::string format_race(const Standings& race, TerminalStyle style) {
  std::set<std::string> shown;
  std::string text = title_of(race, style) +
                     format_table(columns_of(race), style,
                                  limit_of(race) != nullptr ? wide_page_columns : page_columns);
  if (!race.has_pixels() && race.entries.front().figures)
    text += "  No pixel lies on the canvas, so this race has no winner.\n";
  for (const Entry& entry : race.entries) {
    const Row& row = entry.row;
    const bool has_failed = row.check.status == Status::failed;
    if (has_failed) text += failure_note(row, style);
    // The peers' would crowd out the race. They are on the page.
    if (has_failed || row.role == Role::plugin) text += format_departure(row, shown);
  }
  return text;
}

std::string format_departure(const Row& row, std::set<std::string>& shown) {
  const auto& [explanation, scene, sketch] = row.check.departure;
  if (explanation.empty()) return "";
  std::string text = wrap_note(printable(explanation));
  if (row.check.status != Status::failed)
    text.insert(0, "  " + printable(row.kernel) + " differs:\n");
  if (scene.empty() || !shown.insert(kernel_name(row)).second) return text;
  return fmt::format("{}    The smallest scene found that shows it:\n\n{}\n", text,
                     indented(scene + "\n" + sketch, "      "));
}

std::string format_legend(std::span<const Standings> races) {
  std::string text = figures_legend(races);
  if (any_entry(races, [](const Entry& entry) { return !entry.row.ranked; })) {
    text += "(kernel): shown for comparison, and not ranked. A reference is timed once.\n";
  }
  if (any_entry(races, [](const Entry& entry) { return entry.row.role == Role::limit; })) {
    text +=
        "ceiling: one thread storing as many pixels with no geometry, and a row's share of its "
        "speed.\n";
  }
  if (any_entry(races, [](const Entry& entry) { return entry.row.role == Role::peer; })) {
    text += "A slow peer sits out some rounds, unless --repetitions is given.\n";
  }
  if (any_entry(races, [](const Entry& entry) { return entry.row.check.status == Status::near; })) {
    text += "near: an inexact algorithm that stayed within its stated bound.\n";
  }
  if (any_entry(races,
                [](const Entry& entry) { return entry.row.check.status == Status::differs; })) {
    text += "differs: another library's own pixel rules.\n";
  }
  if (any_entry(races, [](const Entry& entry) { return entry.row.check.wrong_pixels > 0; })) {
    text += "px: how many pixels are not the reference's.\n";
  }
  return text;
}

}  // namespace rasterbench::reports
