#include "datasets/csv/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "datasets/csv/header_search.hpp"
#include "datasets/csv/rows.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/lines.hpp"
#include "datasets/text/missing.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

class TableReader {
 public:
  TableReader(TextSource& text, const ReadOptions& options)
      : text_(text), options_(options), lines_(text) {}

  Table read() && {
    try {
      adopt(find_header(lines_, line_));
      while (const auto line = next_filled_line(lines_, line_, rows_->header().separator))
        read_row(*line);
      rows_->shapes().break_line();
    } catch (const Error& error) {
      text_.refuse(line_, error.what());
    }
    rows_->check_end(text_);
    warn_of_columns();
    incomplete_rows_.warn(text_, "row", "with missing coordinates");
    return {std::move(rows_->shapes()).finish(text_), rows_->lost_fractions()};
  }

 private:
  void adopt(Header header) {
    header_line_ = line_;
    empty_rows_ = {};
    rows_.emplace(std::move(header), options_, text_.limits().primitives);
  }

  void warn_of_columns() {
    if (rows_->shape() != Layout::Shape::point) {
      if (options_.join) text_.warn(header_line_, "--join changes only a table of points.");
    } else if (const auto missing = missing_segment_column(rows_->header())) {
      text_.warn(header_line_,
                 fmt::format("the rows are read as points. Segments would need the column {} too.",
                             *missing));
    }
  }

  void read_row(std::string_view row) {
    if (!rows_->has_rows() && adopts_header(row)) return;
    Quoting quoting = split(row);
    if (rows_->is_comment(row, cells_)) return;
    // A label such as "5" pipe may stay as it is. But after a quote that ran on over other lines,
    // or that moved the columns, such text shows that the quote was never closed.
    const bool is_odd_label =
        quoting == Quoting::broken && cells_.size() == rows_->header().names.size();
    if (quoting == Quoting::open) quoting = split_with_next_lines(row);
    if (quoting != Quoting::closed && !is_odd_label) {
      throw Error(quoting == Quoting::open ? "a quote is not closed"
                                           : "text follows a closing quote");
    }
    const auto is_empty = [](std::string_view cell) { return cell.empty(); };
    if (std::all_of(cells_.begin(), cells_.end(), is_empty)) {
      empty_rows_.add(line_);
    } else if (rows_->repeats_header(row, cells_)) {
      empty_rows_ = {};
    } else {
      // pandas writes a row of missing values as empty cells. So does a spreadsheet for the rows
      // under its table, and those are not worth a warning.
      const Skipped above = std::exchange(empty_rows_, {});
      incomplete_rows_.add(above.first_line(), above.count());
      if (rows_->add(cells_, line_)) return;
      incomplete_rows_.add(line_);
    }
    rows_->shapes().break_line();
  }

  /// A title may list the columns too, so the last header before the data is the one that counts.
  bool adopts_header(std::string_view line) {
    Header header = header_in(line);
    if (line.starts_with("# ") || !is_complete(header)) return false;
    // A row of data may have labels such as x and y.
    if (!has_first_rank(header) && numeric_cells(line) > 1) return false;
    adopt(std::move(header));
    return true;
  }

  Quoting split(std::string_view row) {
    const Quoting quoting = split_cells(row, rows_->header().separator, cells_);
    if (is_ascii(row)) return quoting;
    // Cell by cell, lest a full-width comma in a label become a separator.
    plain_cells_.resize(cells_.size());
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      plain_cells_[i] = with_plain_forms(cells_[i]);
      cells_[i] = trimmed(plain_cells_[i]);
    }
    return quoting;
  }

  Quoting split_with_next_lines(std::string_view& row) {
    joined_ = row;
    Quoting quoting = Quoting::open;
    for (std::size_t count = 1; quoting == Quoting::open && count < most_lines_in_row; ++count) {
      const std::optional<std::string_view> line = lines_.next();
      if (!line || joined_.size() + line->size() > text_.limits().line_bytes) break;
      joined_.append(1, ' ').append(*line);
      if (line->find('"') != std::string_view::npos) quoting = split(joined_);
    }
    row = joined_;
    return quoting;
  }

  TextSource& text_;
  ReadOptions options_;
  LineReader lines_;
  std::optional<RowReader> rows_;
  std::size_t line_ = 0;  ///< Where the row in hand starts.
  std::size_t header_line_ = 0;
  Skipped incomplete_rows_;
  Skipped empty_rows_;  ///< Since the last row with a value.
  Cells cells_;
  std::vector<std::string> plain_cells_;
  std::string joined_;
};

}  // namespace

Table read_csv(TextSource& text, const ReadOptions& options) {
  return TableReader(text, options).read();
}

}  // namespace rasterbench::datasets
