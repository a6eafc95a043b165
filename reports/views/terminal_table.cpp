#include "reports/views/terminal_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr std::string_view column_gap = "  ";

/// Gives each column its widest cell's width, then narrows the widest until the table fits.
void fit_to_page(std::vector<Column>& columns, std::size_t page) {
  std::size_t total = 0;
  for (Column& column : columns) {
    for (const Cell& cell : column.cells) {
      column.width = std::max(column.width, display_width(cell.text));
    }
    total += column_gap.size() + column.width;
  }
  const auto narrower = [](const Column& a, const Column& b) { return a.width < b.width; };
  for (; total > page; --total) {
    --std::max_element(columns.begin(), columns.end(), narrower)->width;
  }
}

std::string table_line(const std::vector<Column>& columns, std::size_t index, TerminalStyle style) {
  std::string line;
  for (const Column& column : columns) {
    const Cell cell{shorten(column.cells[index].text, column.width), column.cells[index].ansi};
    const std::string padding(column.width - display_width(cell.text), ' ');
    line += column_gap;
    line +=
        column.align == Align::right ? padding + paint(cell, style) : paint(cell, style) + padding;
  }
  line.erase(line.find_last_not_of(' ') + 1);
  return line + '\n';
}

}  // namespace

Column headed_column(std::string heading, Align align) {
  return {align, {Cell{std::move(heading), ansi_dim}}};
}

Cell interval_cell(const std::optional<Estimate>& estimate) {
  if (!estimate || estimate->low == estimate->high) return {"- "};
  const char mark = is_unsure(*estimate) ? '?' : ' ';
  // An interval this wide is lopsided, so one figure would mislead.
  if (spread(*estimate) > 0.5)
    return {
        fmt::format("{}-{}{}", format_figure(estimate->low), format_figure(estimate->high), mark)};
  return {fmt::format("±{:.1f}%{}", 100 * spread(*estimate), mark)};
}

std::string paint(const Cell& cell, TerminalStyle style) {
  if (!style.color || cell.ansi.empty()) return cell.text;
  return fmt::format("\x1b[{}m{}\x1b[0m", cell.ansi, cell.text);
}

std::string format_table(std::vector<Column> columns, TerminalStyle style, std::size_t page) {
  fit_to_page(columns, page);
  std::string text;
  for (std::size_t line = 0; line < columns.front().cells.size(); ++line) {
    text += table_line(columns, line, style);
  }
  return text;
}

std::string wrap_note(std::string_view text, std::string_view indent) {
  std::string lines;
  std::size_t used = 0;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find(' '), text.size());
    const std::string word = shorten(text.substr(0, length), page_columns - indent.size());
    text.remove_prefix(std::min(length + 1, text.size()));
    if (used > 0 && used + 1 + display_width(word) > page_columns) {
      lines += '\n';
      used = 0;
    }
    const std::string_view lead = used == 0 ? indent : " ";
    lines.append(lead).append(word);
    used += lead.size() + display_width(word);
  }
  return lines + '\n';
}

}  // namespace rasterbench::reports
