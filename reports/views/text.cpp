#include "reports/views/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <vector>

namespace rasterbench::reports {
namespace {

struct Character {
  std::string_view bytes;
  char32_t code = 0;
  bool valid = false;
};

/// The first UTF-8 character of non-empty `text`, or else its first byte as an invalid one.
Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  const Character single_byte{text.substr(0, 1), lead, length == 0};
  if (length < 2 || length > 4 || length > text.size()) return single_byte;

  char32_t code = lead & (0x7FU >> length);
  for (const char c : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80U) return single_byte;
    code = (code << 6U) | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_code_of_length{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least_code_of_length[length] || code > 0x10FFFF || surrogate) return single_byte;
  return {text.substr(0, length), code, true};
}

std::vector<Character> characters_of(std::string_view text) {
  std::vector<Character> characters;
  while (!text.empty()) {
    characters.push_back(first_character(text));
    text.remove_prefix(characters.back().bytes.size());
  }
  return characters;
}

/// C0 and C1 controls, line separators, and the marks that reorder text.
bool steers_terminal(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x61C || code == 0x200E ||
         code == 0x200F || (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

/// How many bytes the leading characters that fit in `columns` take.
template <std::input_iterator Iterator>
std::size_t bytes_that_fit(Iterator character, const Iterator& end, std::size_t columns) {
  std::size_t bytes = 0;
  for (; character != end && display_width(character->bytes) <= columns; ++character) {
    columns -= display_width(character->bytes);
    bytes += character->bytes.size();
  }
  return bytes;
}

std::string group_digits(std::string digits) {
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  for (const Character& character : characters_of(text)) {
    const auto code = static_cast<std::uint32_t>(character.code);
    if (character.valid && !steers_terminal(character.code)) {
      result += character.bytes;
    } else if (character.bytes.size() == 1) {
      result += fmt::format("\\x{:02x}", code);
    } else {
      result += fmt::format("\\u{:04x}", code);
    }
  }
  return result;
}

std::size_t display_width(std::string_view text) {
  std::size_t columns = 0;
  for (const Character& character : characters_of(text)) {
    // fmt knows which characters are wide, and tells by how much it pads them.
    const bool wide = character.bytes.size() > 1 &&
                      fmt::formatted_size("{:2}", character.bytes) == character.bytes.size();
    columns += wide ? 2 : 1;
  }
  return columns;
}

std::string shorten(std::string_view text, std::size_t columns) {
  if (display_width(text) <= columns) return std::string(text);
  const std::string gap(std::min<std::size_t>(3, columns), '.');
  const std::size_t room = columns - gap.size();
  const std::vector<Character> characters = characters_of(text);
  const std::size_t head = bytes_that_fit(characters.begin(), characters.end(), room - room / 2);
  const std::size_t tail = bytes_that_fit(characters.rbegin(), characters.rend(), room / 2);
  return fmt::format("{}{}{}", text.substr(0, head), gap, text.substr(text.size() - tail));
}

std::string indented(std::string_view text, std::string_view indent) {
  std::string lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    lines.append(line.empty() ? "" : indent).append(printable(line)).append("\n");
  }
  return lines;
}

std::string format_count(std::uint64_t count) { return group_digits(std::to_string(count)); }

std::string format_count(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", format_count(count), noun, count == 1 ? "" : "s");
}

std::string format_list(std::span<const std::string> words) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) list += i + 1 == words.size() ? " and " : ", ";
    list += words[i];
  }
  return list;
}

std::string format_figure(double value) {
  if (value < 0) return fmt::format("-{}", format_figure(-value));
  if (value == 0) return "0";
  if (!std::isfinite(value) || value < 1e-4 || value >= 1e10) return fmt::format("{:.2e}", value);
  // The bounds lie where rounding carries, so that 9.996 is "10.0" and not "10.00".
  int decimals = 0;
  while (value * std::pow(10.0, decimals) < 99.95) ++decimals;
  const std::string digits = fmt::format("{:.{}f}", value, decimals);
  return decimals == 0 ? group_digits(digits) : digits;
}

std::string format_times(double ratio) {
  return (ratio >= 0.1 && ratio < 1 ? fmt::format("{:.2f}", ratio) : format_figure(ratio)) + "×";
}

}  // namespace rasterbench::reports
