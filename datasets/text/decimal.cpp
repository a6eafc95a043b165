#include "datasets/text/decimal.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

using kernels::append_digits;

/// The floor of the unsigned number `whole`.`fraction` times 10 to the `exponent`.
FlooredDecimal floor_magnitude(std::string_view whole, std::string_view fraction,
                               std::int64_t exponent) {
  FlooredDecimal result;
  std::int64_t places = std::ssize(whole) + exponent;  // Digits still to come before the point.
  for (const std::string_view digits : {whole, fraction}) {
    const auto kept =
        static_cast<std::size_t>(std::clamp<std::int64_t>(places, 0, std::ssize(digits)));
    result.floor = append_digits(result.floor, digits.substr(0, kept));
    if (digits.find_first_not_of('0', kept) != std::string_view::npos) result.is_whole = false;
    places -= std::ssize(digits);
  }
  for (; places > 0 && result.floor != 0 && result.floor != decimal_saturation; --places) {
    result.floor = append_digits(result.floor, "0");
  }
  return result;
}

}  // namespace

FlooredDecimal floor_decimal(const kernels::DecimalText& number) {
  // Nearly every number in a large file is a plain integer.
  const bool is_plain = number.fraction.empty() && number.exponent == 0;
  FlooredDecimal result = is_plain
                              ? FlooredDecimal{append_digits(0, number.whole), true}
                              : floor_magnitude(number.whole, number.fraction, number.exponent);
  if (number.sign == '-') result.floor = -result.floor - (result.is_whole ? 0 : 1);
  return result;
}

std::optional<FlooredDecimal> floor_decimal(std::string_view text) {
  const std::optional<kernels::DecimalText> number = kernels::scan_decimal(text);
  return number ? std::optional(floor_decimal(*number)) : std::nullopt;
}

void refuse_range(std::string_view what, std::string_view text, std::int64_t value,
                  std::int64_t lowest, std::int64_t highest, std::string_view advice) {
  const bool wrong_sign = value < 0 && lowest >= 0;
  throw Error(fmt::format("{} {} is {}: it must be from {} to {}{}", what, printable(text),
                          wrong_sign ? "negative" : "past the limits", lowest, highest,
                          wrong_sign ? "" : advice));
}

}  // namespace rasterbench::datasets
