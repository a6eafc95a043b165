#pragma once

#include <optional>
#include <string_view>

#include "kernels/core/decimal_text.hpp"

namespace rasterbench::kernels {

/// The double nearest to a decimal such as "12", "-.5" or "1.25e3", whatever the locale. Nothing
/// for other text. One that is too large is infinite, and one that is too near zero is 0.
/// It stands in for std::from_chars, which libc++ has for doubles only from version 20.
std::optional<double> parse_real(std::string_view text);

/// The same for a number that is scanned already.
double nearest_double(const DecimalText& number);

}  // namespace rasterbench::kernels
