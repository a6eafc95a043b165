#include "kernels/core/parse_real.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <string>

namespace rasterbench::kernels {
namespace {

/// Far beyond any double, however many digits stand before it.
constexpr std::int64_t largest_exponent = 1'000'000'000'000;

bool take(std::string_view& text, char wanted) {
  const bool found = text.starts_with(wanted);
  if (found) text.remove_prefix(1);
  return found;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

}  // namespace

std::optional<double> parse_real(std::string_view text) {
  const bool is_negative = take(text, '-');
  std::string digits(take_digits(text));
  const std::string_view fraction = take(text, '.') ? take_digits(text) : "";
  digits += fraction;
  std::int64_t exponent = 0;
  if (take(text, 'e') || take(text, 'E')) {
    const bool shrinks = !take(text, '+') && take(text, '-');
    const std::string_view power = take_digits(text);
    if (power.empty()) return std::nullopt;
    for (const char digit : power)
      exponent = std::min(exponent * 10 + (digit - '0'), largest_exponent);
    if (shrinks) exponent = -exponent;
  }
  if (digits.empty() || !text.empty()) return std::nullopt;

  // The locale chooses strtod's decimal point, so it gets none: 1.25e3 is written as 125e1.
  const std::string pointless = digits + "e" + std::to_string(exponent - std::ssize(fraction));
  const double magnitude = std::strtod(pointless.c_str(), nullptr);
  if (magnitude == 0 && digits.find_first_not_of('0') != std::string::npos) return 0;
  return is_negative ? -magnitude : magnitude;
}

}  // namespace rasterbench::kernels
