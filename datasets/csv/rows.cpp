#include "datasets/csv/rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "datasets/scene/arguments.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/missing.hpp"
#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

constexpr auto totals_labels = std::to_array<std::string_view>(
    {"total", "totals", "subtotal", "grand total", "sum", "average"});

/// 200 for "200,00", which is how a table with decimal commas may write a level.
std::string_view without_zero_decimals(std::string_view cell) {
  const std::size_t comma = cell.find(',');
  if (comma == std::string_view::npos) return cell;
  const std::string_view decimals = cell.substr(comma + 1);
  return decimals == "0" || decimals == "00" ? cell.substr(0, comma) : cell;
}

Color color_in(std::string_view cell) {
  try {
    return parse_color(without_zero_decimals(cell));
  } catch (const Error& error) {
    throw Error(fmt::format("{}; --color gives one colour in place of the column", error.what()));
  }
}

}  // namespace

RowReader::RowReader(Header header, const ReadOptions& options, std::size_t most_primitives)
    : header_(std::move(header)),
      columns_(find_columns(header_, options)),
      default_color_(options.color.value_or(Color{})),
      shapes_(options.fit || columns_.layout->is_in_degrees, options.join, most_primitives),
      named_width_(header_.names.size()) {
  while (header_.names[named_width_ - 1].empty()) --named_width_;
}

bool RowReader::is_comment(std::string_view row, const Cells& cells) const {
  if (!row.starts_with("# ")) return row == "#";
  const bool starts_with_label = !columns_.unused.empty() && columns_.unused.front() == 0;
  return !starts_with_label || cells.size() < named_width_;
}

bool RowReader::repeats_header(std::string_view row, const Cells& cells) const {
  const std::size_t column = columns_.geometry.front();
  if (column >= cells.size() || cells[column].empty() || is_digit(cells[column].front()))
    return false;
  return column_name(cells[column]) == header_.names[column] &&
         header_in(row, header_.separator).names == header_.names;
}

bool RowReader::add(const Cells& cells, std::size_t line) {
  using enum Layout::Shape;
  line_ = line;
  check_width(cells);
  // Points are often labelled with words, so among them such a label counts only in the last row.
  totals_ = totals_complaint(cells);
  if (totals_ && shape() != point) throw Error(*totals_);
  std::array<double, 4> values{};
  bool is_whole_row = true;
  for (std::size_t i = 0; i < columns_.geometry.size(); ++i) {
    const std::size_t column = columns_.geometry[i];
    const std::optional<double> number = value(cells[column], column, shape() == circle && i == 2);
    is_whole_row = is_whole_row && number;
    values.at(i) = number.value_or(0);
  }
  if (!is_whole_row) return false;
  const Position first{values[0], values[1]};
  if (shape() == point) shapes_.add_point(first, color(cells), line);
  if (shape() == segment) shapes_.add_segment(first, {values[2], values[3]}, color(cells), line);
  if (shape() == circle) shapes_.add_circle(first, values[2], color(cells), line);
  return true;
}

void RowReader::check_end(const TextSource& text) const {
  if (totals_) text.refuse(line_, *totals_);
  if (const auto doubt = numbers_.doubt(header_.separator)) {
    text.refuse(doubt->line,
                fmt::format("'{}' is ambiguous: its mark may separate decimals or thousands; save "
                            "the numbers without thousands separators, and with a decimal point "
                            "between commas or a decimal comma between semicolons",
                            doubt->text));
  }
  if (shapes_.empty()) {
    text.refuse(1, has_rows() ? "every row has missing coordinates, so nothing to draw"
                              : "there is no row under the header, so nothing to draw");
  }
}

// A cell too many or too few moves values into the wrong columns.
void RowReader::check_width(const Cells& cells) {
  const std::size_t width = header_.names.size();
  if (first_width_ == 0) first_width_ = cells.size();
  if (cells.size() == width && width == first_width_) return;
  if (cells.size() < named_width_) {
    throw Error(fmt::format("the row has {} of the header's {} columns: {} is missing",
                            cells.size(), named_width_,
                            printable(header_.names[named_width_ - 1])));
  }
  const std::string_view advice = header_.separator == ','
                                      ? "; a value that holds a comma needs quotes"
                                      : "; if R wrote row names, give it row.names = FALSE";
  for (std::size_t i = width; i < cells.size(); ++i) {
    if (cells[i].empty()) continue;
    throw Error(fmt::format("the row has {} cells and the header has {} columns{}", cells.size(),
                            width, advice));
  }
  // An empty last cell leaves no trace when a decimal comma pushes it out.
  const bool last_may_be_empty =
      std::count(columns_.geometry.begin(), columns_.geometry.end(), width - 1) == 0;
  if (last_may_be_empty && header_.separator == ',' && cells.size() != first_width_) {
    throw Error(fmt::format("the row has {} cells and the first row has {}{}", cells.size(),
                            first_width_, advice));
  }
}

std::optional<std::string> RowReader::totals_complaint(const Cells& cells) const {
  for (const std::size_t column : columns_.unused) {
    if (column >= cells.size()) break;
    const std::string_view cell = cells[column];
    const std::string_view label = cell.substr(0, cell.size() - (cell.ends_with(':') ? 1 : 0));
    for (const std::string_view totals : totals_labels) {
      if (!equal_ignoring_case(label, totals)) continue;
      return fmt::format("'{}' marks a row of totals, not a shape; remove the row, or the label",
                         printable(cell));
    }
  }
  return std::nullopt;
}

std::optional<double> RowReader::value(std::string_view cell, std::size_t column, bool is_radius) {
  const auto name = [&] { return printable(header_.labels[column]); };
  const std::optional<kernels::DecimalText> number = numbers_.read(cell, line_);
  if (!number) {
    if (is_missing_word(cell)) return std::nullopt;
    throw Error(fmt::format("{} '{}' is not a number", name(), printable(cell)));
  }
  if (shapes_.fits()) {
    const double real = real_value(*number);
    if (is_no_data(real)) return std::nullopt;
    if (std::isfinite(real) && (real >= 0 || !is_radius)) return real;
    throw Error(fmt::format("{} {} is {}", name(), printable(cell),
                            std::isfinite(real) ? "negative" : "too large for a double"));
  }
  const std::int64_t lowest = is_radius ? 0 : -max_coordinate;
  const std::int64_t highest = is_radius ? max_radius : max_coordinate;
  const auto [pixel, is_whole] = floor_decimal(*number);
  if (pixel < lowest || pixel > highest) {
    if (is_no_data(real_value(*number))) return std::nullopt;
    refuse_range(name(), cell, pixel, lowest, highest, "; --fit scales a table to the canvas");
  }
  lost_fractions_ = lost_fractions_ || !is_whole;
  return static_cast<double>(pixel);
}

Color RowReader::color(const Cells& cells) const {
  const std::vector<std::size_t>& columns = columns_.color;
  const auto is_missing = [&cells](std::size_t column) {
    const std::string_view cell = cells[column];
    return cell.empty() || (!is_digit(cell.front()) && is_missing_word(cell));
  };
  if (std::all_of(columns.begin(), columns.end(), is_missing)) return default_color_;
  if (columns.size() == 1) return color_in(cells[columns.front()]);
  std::array<std::uint8_t, 4> channels = {0, 0, 0, 255};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string_view cell = cells[columns[i]];
    const std::optional<FlooredDecimal> level = floor_decimal(without_zero_decimals(cell));
    if (!level || !level->is_whole || level->floor < 0 || level->floor > 255) {
      throw Error(fmt::format("{} '{}' is not a whole number from 0 to 255",
                              header_.names[columns[i]], printable(cell)));
    }
    channels.at(i) = static_cast<std::uint8_t>(level->floor);
  }
  return {channels[0], channels[1], channels[2], channels[3]};
}

}  // namespace rasterbench::datasets
