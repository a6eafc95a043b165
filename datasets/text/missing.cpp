#include "datasets/text/missing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "datasets/text/ascii.hpp"
#include "kernels/core/parse_real.hpp"

namespace rasterbench::datasets {
namespace {

constexpr auto missing_words = std::to_array<std::string_view>(
    {"", "na", "n/a", "<na>", "#na", "null", "none", "missing", "\\n",
     // Not a number, as C libraries print it.
     "nan", "-nan", "-nan(ind)", "1.#ind", "-1.#ind", "1.#qnan", "-1.#qnan",
     // A German spreadsheet's #N/A.
     "#nv"});

/// Such as #N/A, #WERT!, #NAME? or LibreOffice's Err:502, in any language.
bool is_failed_formula(std::string_view text) {
  if (text.starts_with('#')) return text.find_first_of("/!?") != std::string_view::npos;
  return text.size() > 4 && !is_digit(text.front()) && text.substr(text.size() - 4, 2) == ":5";
}

}  // namespace

bool is_missing_word(std::string_view text) {
  return is_failed_formula(text) ||
         std::any_of(missing_words.begin(), missing_words.end(),
                     [text](std::string_view word) { return equal_ignoring_case(word, text); });
}

// Programs print the limits with as few as two digits.
bool is_no_data(double value) {
  const double size = std::abs(value);
  return (size >= 3.4e38 && size <= 3.403e38) || (size >= 1.7e308 && std::isfinite(size));
}

double real_value(const kernels::DecimalText& number) {
  constexpr double largest = std::numeric_limits<double>::max();
  const double value = kernels::nearest_double(number);
  const bool may_be_largest =
      number.whole == "1" && number.exponent == std::numeric_limits<double>::max_exponent10;
  return may_be_largest ? std::clamp(value, -largest, largest) : value;
}

void Skipped::warn(TextSource& text, std::string_view noun, std::string_view reason) const {
  if (count_ == 0) return;
  text.warn(first_line_, count_ == 1 ? fmt::format("skipped 1 {} {}.", noun, reason)
                                     : fmt::format("skipped {} {}s {}; this is the first.", count_,
                                                   noun, reason));
}

}  // namespace rasterbench::datasets
