#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/views/terminal.hpp"

// Tables and notes for a terminal. All text that comes in must be printable.
namespace rasterbench::reports {

inline constexpr std::size_t page_columns = 100;
/// For tables with ceilings and peers, whose names would otherwise be cut.
inline constexpr std::size_t wide_page_columns = 120;

// Parameters of the ANSI "select graphic rendition" sequence.
inline constexpr std::string_view ansi_bold = "1";
inline constexpr std::string_view ansi_dim = "2";
inline constexpr std::string_view ansi_red = "31";
inline constexpr std::string_view ansi_green = "32";
inline constexpr std::string_view ansi_yellow = "33";

struct Cell {
  std::string text{};
  std::string_view ansi{};
};

enum class Align : std::uint8_t { left, right };

struct Column {
  Align align = Align::left;
  std::vector<Cell> cells{};  ///< The heading first.
  std::size_t width = 0;      ///< Set by format_table.
};

Column headed_column(std::string heading, Align align);

/// Such as "±3.2% " or, if it is very wide, "1.20-3.90 ", with "?" in place of the blank if it is
/// unsure.
Cell interval_cell(const std::optional<Estimate>& estimate);

std::string paint(const Cell& cell, TerminalStyle style);

/// Columns of equal length, indented and narrowed to fit the page.
std::string format_table(std::vector<Column> columns, TerminalStyle style,
                         std::size_t page = page_columns);

/// Indented lines, broken at spaces.
std::string wrap_note(std::string_view text, std::string_view indent = "    ");

}  // namespace rasterbench::reports
