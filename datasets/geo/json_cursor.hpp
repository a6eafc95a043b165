#pragma once

#include <cstddef>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>

#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

/// Counted from 1. A column is counted in bytes.
struct TextPlace {
  std::size_t line = 1;
  std::size_t column = 0;
};

/// Feeds a text to the JSON parser a token at a time, and knows how far that has read.
///
/// Real files hold values that JSON forbids: Python and GDAL write NaN, and hand-made exports leave
/// tabs and lone backslashes in their strings. The parser would stop at them, though most stand in
/// properties that nobody reads. So it gets a stand-in for each, and the reader decides what
/// matters. Brackets, commas and colons pass unchanged, and the parser still checks them.
class JsonCursor final : public std::streambuf {
 public:
  explicit JsonCursor(TextSource& text) : text_(text) {}

  /// Of the last character read that is not a line end.
  [[nodiscard]] TextPlace place() const { return place_; }

  /// Skips what may stand between JSON texts: white space, record separators, comment lines and
  /// code fences. Returns whether another text follows.
  bool find_next_text();

  /// The word, such as NaN or 1e999, for which the parser has just been given a 0. Else empty.
  [[nodiscard]] std::string_view odd_word() const { return odd_word_; }

  /// Where the last string began, if it ran past the end of its line.
  [[nodiscard]] std::optional<TextPlace> runaway_string() const { return runaway_string_; }

  /// Whether a backslash that followed a byte outside ASCII kept the last string open.
  [[nodiscard]] bool may_have_missed_a_quote() const { return may_have_missed_a_quote_; }

 private:
  int_type underflow() override;

  bool at_end();
  /// Only where `at_end` was false.
  char take();
  [[noreturn]] void refuse_length() const;
  bool take_if(char wanted);
  void read_string();
  void read_escape();
  void skip_comment();
  void read_word();

  TextSource& text_;
  std::string_view rest_;  ///< Of the text's current block.
  std::string token_;
  std::string odd_word_;
  std::optional<TextPlace> runaway_string_;
  bool may_have_missed_a_quote_ = false;
  TextPlace place_;
  std::size_t line_ends_ = 0;
  /// The parser keeps all text since its last string or number, so this has a limit.
  std::size_t bytes_since_value_ = 0;
  char previous_ = '\0';
};

}  // namespace rasterbench::datasets
