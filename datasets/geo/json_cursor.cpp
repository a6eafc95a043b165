#include "datasets/geo/json_cursor.hpp"

#include <fmt/format.h>

#include <cctype>
#include <cmath>
#include <utility>

#include "datasets/text/ascii.hpp"
#include "kernels/core/decimal_text.hpp"
#include "kernels/core/parse_real.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

bool is_line_end(char letter) { return letter == '\r' || letter == '\n'; }

bool is_in_word(char letter) {
  return is_digit(letter) || is_letter(letter) || letter == '.' || letter == '-' || letter == '+' ||
         letter == '#';  // Old Windows programs write 1.#INF.
}

/// Whether the parser will take `word` as a number. It is stricter than parse_real.
bool is_json_number(std::string_view word) {
  const std::optional<kernels::DecimalText> number = kernels::scan_decimal(word);
  if (!number || number->sign == '+' || number->whole.empty()) return false;
  if (number->whole.size() > 1 && number->whole.front() == '0') return false;
  if (number->has_point && number->fraction.empty()) return false;
  constexpr std::int64_t digits_that_always_fit = 300;
  return std::ssize(number->whole) + number->exponent <= digits_that_always_fit ||
         std::isfinite(kernels::parse_real(word).value_or(INFINITY));
}

}  // namespace

bool JsonCursor::find_next_text() {
  constexpr std::string_view separators = " \t\r\n\x1E";
  for (bool in_comment = false; !at_end(); take()) {
    const char letter = rest_.front();
    if (letter == '#' || letter == '`') in_comment = true;
    if (is_line_end(letter)) in_comment = false;
    if (!in_comment && separators.find(letter) == std::string_view::npos) return true;
  }
  return false;
}

JsonCursor::int_type JsonCursor::underflow() {
  odd_word_.clear();
  if (at_end()) return traits_type::eof();
  token_ = take();
  if (token_[0] == '"') {
    read_string();
  } else if (token_[0] == '/') {
    skip_comment();
  } else if (is_in_word(token_[0])) {
    read_word();
  }
  setg(token_.data(), token_.data(), token_.data() + token_.size());
  return traits_type::to_int_type(token_[0]);
}

bool JsonCursor::at_end() {
  if (rest_.empty()) rest_ = text_.next_block();
  return rest_.empty();
}

char JsonCursor::take() {
  if (++bytes_since_value_ > text_.limits().line_bytes) refuse_length();
  const char letter = rest_.front();
  rest_.remove_prefix(1);
  if (is_line_end(letter)) {
    if (letter == '\r' || previous_ != '\r') ++line_ends_;
  } else if (place_.line <= line_ends_) {
    place_ = {line_ends_ + 1, 1};
  } else {
    ++place_.column;
  }
  return previous_ = letter;
}

void JsonCursor::refuse_length() const {
  throw Error(
      fmt::format("{} is longer than the limit of {} bytes",
                  token_.starts_with('"') ? "a string" : "the text from one value to the next",
                  text_.limits().line_bytes));
}

bool JsonCursor::take_if(char wanted) {
  const bool found = !at_end() && rest_.front() == wanted;
  if (found) take();
  return found;
}

void JsonCursor::read_string() {
  const TextPlace start = place_;
  bytes_since_value_ = 1;
  runaway_string_.reset();
  may_have_missed_a_quote_ = false;
  while (!at_end()) {
    const bool follows_ascii = static_cast<unsigned char>(previous_) < 0x80;
    const char letter = take();
    if (letter == '\\') {
      read_escape();
      may_have_missed_a_quote_ |= previous_ == '"' && !follows_ascii;
      continue;
    }
    if (is_line_end(letter)) runaway_string_ = start;
    token_ += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    if (letter == '"') return;
  }
}

// The only strings that the reader needs are names in ASCII, perhaps with white space round them.
// So any other escape becomes a '?'.
void JsonCursor::read_escape() {
  if (at_end()) return;
  if (const char letter = take(); letter != 'u') {
    token_ += std::string_view("fnrt").find(letter) != std::string_view::npos
                  ? std::string{'\\', letter}
                  : "?";
    return;
  }
  std::string digits;
  while (digits.size() < 4 && !at_end() && std::isxdigit(rest_.front() & 0xFF) != 0)
    digits += take();
  token_ += digits.size() == 4 && digits.starts_with("00") ? "\\u" + digits : "?";
}

// A comment may hold a quote, which starts no string.
void JsonCursor::skip_comment() {
  if (take_if('/')) {
    while (!at_end() && !is_line_end(rest_.front())) take();
    token_ = ' ';
  } else if (take_if('*')) {
    while (!at_end() && (take() != '*' || !take_if('/'))) {
    }
    token_ = ' ';
  }
}

void JsonCursor::read_word() {
  while (!at_end() && is_in_word(rest_.front())) token_ += take();
  if (token_ != "true" && token_ != "false" && token_ != "null") {
    bytes_since_value_ = 0;
    if (!is_json_number(token_)) odd_word_ = std::exchange(token_, "0");
  }
  // The parser looks one character past a number, and must not fetch the next token for it.
  token_ += ' ';
}

}  // namespace rasterbench::datasets
