#pragma once

#include <cstddef>
#include <string_view>

#include "datasets/text/text_source.hpp"
#include "kernels/core/decimal_text.hpp"

// How other programs write a value that they do not have.
namespace rasterbench::datasets {

/// Whether `text` is empty, or a word such as R's NA, pandas' NaN or a spreadsheet's #N/A.
bool is_missing_word(std::string_view text);

/// Whether `value` is at the limit of a float or a double, which GIS programs write for no data.
bool is_no_data(double value);

/// The nearest double. The largest double rounds up past itself when it is printed with 15 digits,
/// and is still read as itself. Anything larger is infinite.
double real_value(const kernels::DecimalText& number);

/// Counts what a reader leaves out, for one warning.
class Skipped {
 public:
  void add(std::size_t line, std::size_t more = 1) {
    if (count_ == 0) first_line_ = line;
    count_ += more;
  }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] std::size_t first_line() const { return first_line_; }

  /// Such as "skipped 3 rows with missing coordinates", at the first one's line.
  void warn(TextSource& text, std::string_view noun, std::string_view reason) const;

 private:
  std::size_t count_ = 0;
  std::size_t first_line_ = 0;
};

}  // namespace rasterbench::datasets
