#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "kernels/core/decimal_text.hpp"

namespace rasterbench::datasets {

/// Reads one table's numbers as spreadsheets write them, with either decimal mark and with grouped
/// thousands. The mark in a number such as 1,234 is read as decimal, and the rest of the table must
/// then bear that out.
class TableNumbers {
 public:
  struct Doubt {
    std::size_t line = 0;
    std::string text{};
  };

  /// Gives nothing if `cell` is not a number. Valid until the next call, and while `cell` is.
  std::optional<kernels::DecimalText> read(std::string_view cell, std::size_t line);

  /// A number whose mark may well have meant thousands, in a table with `separator` between cells.
  [[nodiscard]] std::optional<Doubt> doubt(char separator) const;

 private:
  struct MarkUse {
    bool is_surely_decimal = false;
    std::optional<Doubt> first_doubt{};
  };

  MarkUse& use_of(char mark) { return mark == '.' ? point_ : comma_; }
  void note_decimal_mark(std::string_view number, std::size_t mark, std::size_t line);
  /// `text` with a decimal point and no thousands separators, or empty if those are misplaced.
  std::string unformatted(std::string text, std::size_t line);

  MarkUse point_;
  MarkUse comma_;
  std::string unformatted_;
};

}  // namespace rasterbench::datasets
