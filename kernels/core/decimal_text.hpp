#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rasterbench::kernels {

/// Past every limit on a value or an exponent, so that sums of digits can stop growing here.
inline constexpr std::int64_t decimal_saturation = 1'000'000'000'000'000;

/// `value` with `digits` written after it, up to `decimal_saturation`.
constexpr std::int64_t append_digits(std::int64_t value, std::string_view digits) {
  for (const char digit : digits) value = std::min(value * 10 + (digit - '0'), decimal_saturation);
  return value;
}

/// The parts of a number such as "12", "+.5" or "-1.25e3".
struct DecimalText {
  char sign = 0;  ///< '+', '-', or 0 for none.
  std::string_view whole{};
  bool has_point = false;
  std::string_view fraction{};
  std::int64_t exponent = 0;
};

/// Nothing unless all of `text` is such a number, with a digit before or after its point.
constexpr std::optional<DecimalText> scan_decimal(std::string_view text) {
  const auto take_either = [&text](char one, char other) {
    const char next = text.empty() ? '\0' : text.front();
    if (next != one && next != other) return '\0';
    text.remove_prefix(1);
    return next;
  };
  const auto take_digits = [&text] {
    std::size_t count = 0;
    while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
    const std::string_view digits(text.data(), count);
    text.remove_prefix(count);
    return digits;
  };
  DecimalText number = {take_either('+', '-'), take_digits(), take_either('.', '.') != 0};
  if (number.has_point) number.fraction = take_digits();
  if (number.whole.empty() && number.fraction.empty()) return std::nullopt;
  if (take_either('e', 'E') != 0) {
    const int sign = take_either('+', '-') == '-' ? -1 : 1;
    const std::string_view digits = take_digits();
    if (digits.empty()) return std::nullopt;
    number.exponent = sign * append_digits(0, digits);
  }
  return text.empty() ? std::optional(number) : std::nullopt;
}

}  // namespace rasterbench::kernels
