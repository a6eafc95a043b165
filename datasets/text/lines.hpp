#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

/// Text that is copied from a web page often brings its Markdown fence along.
constexpr bool is_code_fence(std::string_view line) { return line.starts_with("```"); }

/// Splits a text at LF, CRLF and CR. Memory follows the longest line and not the file.
class LineReader {
 public:
  explicit LineReader(TextSource& source) : source_(source) {}

  /// The line without its end, valid until the next call. Throws Error, without the place, for one
  /// past the limit.
  std::optional<std::string_view> next();

  /// The line that next() will give after `skipped` others. Nothing at the end, or once the lines
  /// held are as large as one may be. It ends the life of the last line given, as next() does.
  std::optional<std::string_view> peek(std::size_t skipped);

  /// Of the line last asked of next(), from 1.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::optional<std::string_view> read_line();

  TextSource& source_;
  std::string_view block_;  ///< What is not yet handed out.
  std::string joined_;      ///< A line that spans blocks.
  std::size_t number_ = 0;
  bool after_carriage_return_ = false;
  std::deque<std::string> ahead_;  ///< Peeked at, and not yet handed out.
  std::size_t bytes_ahead_ = 0;
  std::optional<std::string> failure_;  ///< What peek() met, kept until next() is at that line.
};

/// The next line that is neither blank nor a code fence. `number` becomes its number, also if this
/// throws Error. A line with a `separator` in it is not blank, though that may be a tab.
std::optional<std::string_view> next_filled_line(LineReader& lines, std::size_t& number,
                                                 char separator = ',');

}  // namespace rasterbench::datasets
