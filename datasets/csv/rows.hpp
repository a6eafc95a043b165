#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "datasets/csv/cells.hpp"
#include "datasets/csv/columns.hpp"
#include "datasets/csv/numbers.hpp"
#include "datasets/csv/shapes.hpp"

namespace rasterbench::datasets {

/// Turns the rows under one header into shapes. Each function throws Error, without the place.
class RowReader {
 public:
  /// `header` is complete.
  RowReader(Header header, const ReadOptions& options, std::size_t most_primitives);

  /// Returns false, and adds nothing, if a coordinate is missing.
  bool add(const Cells& cells, std::size_t line);
  /// For the faults that only the whole table shows. Its Error does have the place.
  void check_end(const TextSource& text) const;

  [[nodiscard]] const Header& header() const { return header_; }
  [[nodiscard]] Layout::Shape shape() const { return columns_.layout->shape; }
  [[nodiscard]] TableShapes& shapes() { return shapes_; }
  [[nodiscard]] bool has_rows() const { return first_width_ != 0; }
  [[nodiscard]] bool lost_fractions() const { return lost_fractions_; }
  /// A colour or a label may start with '#' as well.
  [[nodiscard]] bool is_comment(std::string_view row, const Cells& cells) const;
  /// As it does in files that were joined end to end.
  [[nodiscard]] bool repeats_header(std::string_view row, const Cells& cells) const;

 private:
  void check_width(const Cells& cells);
  [[nodiscard]] std::optional<std::string> totals_complaint(const Cells& cells) const;
  /// Nothing if it is missing.
  std::optional<double> value(std::string_view cell, std::size_t column, bool is_radius);
  [[nodiscard]] Color color(const Cells& cells) const;

  Header header_;
  Columns columns_;
  Color default_color_;
  TableShapes shapes_;
  TableNumbers numbers_;
  std::size_t named_width_ = 0;  ///< Up to the last column with a name.
  std::size_t first_width_ = 0;  ///< Of the first row.
  std::size_t line_ = 0;
  std::optional<std::string> totals_;  ///< What is wrong with the row in hand, if it is the last.
  bool lost_fractions_ = false;
};

}  // namespace rasterbench::datasets
