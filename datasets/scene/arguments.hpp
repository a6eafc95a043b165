#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "datasets/text/decimal.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::datasets {

/// The words of one scene line, taken from left to right. Blanks or a comma separate them, and a
/// bracket is a word by itself. Taking a value throws Error if it is missing, malformed, ambiguous
/// or past its limits.
class Arguments {
 public:
  explicit Arguments(std::string_view line) : rest_(line) { advance(); }

  /// Names the command and its values for later messages.
  void set_usage(std::string_view command, std::string_view values) {
    command_ = command;
    values_ = values;
  }

  [[nodiscard]] bool empty() const { return next_.empty(); }
  [[nodiscard]] bool next_is(std::string_view word) const { return next_ == word; }

  std::string_view word();
  /// The text of a number that floor_decimal() accepts. `what` names it in messages.
  std::string_view number(std::string_view what);
  /// The floor of a number.
  std::int64_t floored(std::string_view what, std::int64_t lowest, std::int64_t highest);
  /// X Y or (X, Y).
  Point point();
  std::int32_t radius();
  /// V, R G B, R G B A, #rrggbb or a CSS name: all that is left of the line.
  Color color();
  /// All that is left of the line as it was written, without the blanks round it. Here only a '#'
  /// that starts a word starts a comment.
  std::string_view rest();

  /// Throws Error if a word is left.
  void require_end() const;
  /// Throws Error with `cause` and the command's usage.
  [[noreturn]] void refuse(std::string_view cause) const;

 private:
  struct Number {
    std::string_view text;
    FlooredDecimal value;
  };

  void advance();
  Number take_number(std::string_view what);
  FlooredDecimal split_comma_list(std::string_view what);
  bool open_bracket();
  void close_bracket();
  std::int32_t coordinate();
  std::uint8_t channel();
  std::optional<Color> hex_color();
  Color named_color();

  std::string_view untaken_;  ///< What follows the last word taken.
  std::string_view next_;
  std::string_view rest_;  ///< What follows `next_`.
  std::string_view command_;
  std::string_view values_;
  /// Whether a comma between two digits separates. It does in brackets and in a list without
  /// blanks.
  bool commas_separate_ = false;
  bool has_taken_number_ = false;
};

/// A colour by itself, as a scene writes it or as rgb(R, G, B). Throws Error.
Color parse_color(std::string_view text);

}  // namespace rasterbench::datasets
