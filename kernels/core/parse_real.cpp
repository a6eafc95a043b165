#include "kernels/core/parse_real.hpp"

#include <cstdlib>
#include <iterator>
#include <string>

namespace rasterbench::kernels {

std::optional<double> parse_real(std::string_view text) {
  const std::optional<DecimalText> number = scan_decimal(text);
  if (!number || number->sign == '+') return std::nullopt;
  return nearest_double(*number);
}

double nearest_double(const DecimalText& number) {
  const std::string digits = std::string(number.whole).append(number.fraction);

  // The locale chooses strtod's decimal point, so it gets none: 1.25e3 is written as 125e1.
  const std::string pointless =
      digits + "e" + std::to_string(number.exponent - std::ssize(number.fraction));
  const double magnitude = std::strtod(pointless.c_str(), nullptr);
  if (magnitude == 0 && digits.find_first_not_of('0') != std::string::npos) return 0;
  return number.sign == '-' ? -magnitude : magnitude;
}

}  // namespace rasterbench::kernels
