#include "datasets/scene/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "datasets/scene/color_names.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

constexpr auto ends_word = [] {
  std::array<bool, 256> table{};
  for (const char letter : std::string_view(" \t,()#")) {
    table[static_cast<unsigned char>(letter)] = true;
  }
  return table;
}();

std::size_t skip_blanks(std::string_view text, std::size_t index) {
  while (index < text.size() && is_blank(text[index])) ++index;
  return index;
}

bool is_comma_between_digits(std::string_view text, std::size_t index) {
  return text[index] == ',' && index > 0 && index + 1 < text.size() && is_digit(text[index - 1]) &&
         (is_digit(text[index + 1]) || text[index + 1] == '-');
}

/// From rgb, rrggbb or rrggbbaa.
std::optional<Color> color_from_hex(std::string_view digits) {
  std::uint32_t bits = 0;
  const char* end = digits.data() + digits.size();
  const bool has_length = digits.size() == 3 || digits.size() == 6 || digits.size() == 8;
  if (!has_length || std::from_chars(digits.data(), end, bits, 16).ptr != end) return std::nullopt;
  if (digits.size() == 3) {
    bits = 0x11 * (((bits & 0xF00U) << 8U) | ((bits & 0xF0U) << 4U) | (bits & 0xFU));
  }
  if (digits.size() < 8) bits = (bits << 8U) | 0xFFU;
  return color_from_bits(bits);
}

}  // namespace

void Arguments::advance() {
  const std::string_view text = untaken_ = rest_;
  std::size_t first = skip_blanks(text, 0);
  if (!next_.empty() && first < text.size() && text[first] == ',') {
    first = skip_blanks(text, first + 1);
  }
  std::size_t last = first;
  while (last < text.size() && (!ends_word[static_cast<unsigned char>(text[last])] ||
                                (!commas_separate_ && is_comma_between_digits(text, last)))) {
    ++last;
  }
  if (last == first && last < text.size() && text[last] != '#') ++last;
  next_ = {text.data() + first, last - first};
  rest_.remove_prefix(last);
}

std::string_view Arguments::word() {
  if (empty()) refuse("too few values");
  const std::string_view taken = next_;
  advance();
  return taken;
}

Arguments::Number Arguments::take_number(std::string_view what) {
  const std::optional<FlooredDecimal> plain = floor_decimal(next_);
  const FlooredDecimal value = plain ? *plain : split_comma_list(what);
  has_taken_number_ = true;
  return {word(), value};
}

/// Cuts the next word down to its first number, if it is all of the line's numbers, as "1,2,3,4"
/// is.
FlooredDecimal Arguments::split_comma_list(std::string_view what) {
  if (empty()) refuse("too few values");
  const std::string written = printable(next_);
  if (next_.size() > 1 && next_.find(',') != std::string_view::npos) {
    const std::string_view list = trimmed(untaken_.substr(0, untaken_.find('#')));
    if (has_taken_number_ || list.find_first_of(" \t") != std::string_view::npos ||
        std::count(list.begin(), list.end(), ',') < 2) {
      throw Error(fmt::format(
          "'{}' is ambiguous: its comma may mark decimals, thousands or the next value; write 1.5, "
          "1500 or (1, 5)",
          written));
    }
    commas_separate_ = true;
    rest_ = untaken_;
    advance();
    if (const auto value = floor_decimal(next_)) return *value;
  }
  refuse(fmt::format("{} '{}' is not a number", what, written));
}

std::string_view Arguments::number(std::string_view what) { return take_number(what).text; }

std::int64_t Arguments::floored(std::string_view what, std::int64_t lowest, std::int64_t highest) {
  const auto [text, value] = take_number(what);
  if (value.floor < lowest || value.floor > highest) {
    refuse_range(what, text, value.floor, lowest, highest);
  }
  return value.floor;
}

bool Arguments::open_bracket() {
  if (!next_is("(")) return false;
  commas_separate_ = true;
  advance();
  return true;
}

void Arguments::close_bracket() {
  if (empty()) refuse("a bracket is not closed");
  if (!next_is(")")) refuse(fmt::format("'{}' stands where ')' belongs", printable(next_)));
  commas_separate_ = false;
  advance();
}

std::int32_t Arguments::coordinate() {
  return static_cast<std::int32_t>(floored("coordinate", -max_coordinate, max_coordinate));
}

Point Arguments::point() {
  const bool bracketed = open_bracket();
  const Point result{coordinate(), coordinate()};
  if (bracketed) close_bracket();
  return result;
}

std::int32_t Arguments::radius() {
  return static_cast<std::int32_t>(floored("radius", 0, max_radius));
}

std::uint8_t Arguments::channel() {
  const auto [text, value] = take_number("colour value");
  // Whoever writes 0.5 means a scale of 0 to 1, and whoever writes 000080 means navy.
  const bool is_padded = text.size() >= 6 && text.starts_with("00");
  if (!value.is_whole || value.floor < 0 || value.floor > 255 || is_padded) {
    throw Error(fmt::format("colour value '{}' is not a whole number from 0 to 255, or #rrggbb",
                            printable(text)));
  }
  return static_cast<std::uint8_t>(value.floor);
}

/// Where a colour is due, what would otherwise be a comment may be one.
std::optional<Color> Arguments::hex_color() {
  if (!empty() || rest_.empty()) return std::nullopt;
  const std::string_view comment = rest_.substr(1);
  return color_from_hex(trimmed(comment.substr(0, comment.find('#'))));
}

/// People write the words of a name apart too, as in "Light Blue".
Color Arguments::named_color() {
  std::string written;
  std::string name;
  while (!empty()) {
    const std::string_view part = word();
    written.append(written.empty() ? "" : " ").append(part);
    for (const char letter : part) {
      if (letter != '_' && letter != '-') name += lower_case(letter);
    }
  }
  if (const std::optional<Color> color = css_color(name)) return *color;
  refuse(fmt::format("'{}' is not a CSS colour name", printable(written)));
}

Color Arguments::color() {
  if (const std::optional<Color> color = hex_color()) return *color;
  if (!empty() && is_letter(next_.front())) return named_color();
  const bool bracketed = open_bracket();
  const auto has_more = [this] { return !empty() && !next_is(")"); };
  Color result = gray(channel());
  if (has_more()) {
    result.g = channel();
    result.b = channel();
    if (has_more()) result.a = channel();
  }
  if (bracketed) close_bracket();
  return result;
}

std::string_view Arguments::rest() {
  std::string_view text = untaken_.substr(untaken_.starts_with(',') ? 1 : 0);
  text = trimmed(text.substr(0, std::min(text.find(" #"), text.find("\t#"))));
  untaken_ = next_ = rest_ = {};
  return text;
}

void Arguments::require_end() const {
  if (!empty()) refuse(fmt::format("too many values, from '{}' on", printable(next_)));
}

void Arguments::refuse(std::string_view cause) const {
  throw Error(fmt::format("{}; expected: {} {}", cause, command_, values_));
}

Color parse_color(std::string_view text) {
  try {
    Arguments arguments(text.substr(equal_ignoring_case(text.substr(0, 4), "rgb(") ? 3 : 0));
    const Color color = arguments.color();
    arguments.require_end();
    return color;
  } catch (const Error&) {
    throw Error(
        fmt::format("the colour '{}' is not a CSS name, #rrggbb, a whole number from 0 to 255, or "
                    "three or four of those numbers",
                    printable(text)));
  }
}

}  // namespace rasterbench::datasets
