#include "harness/study/trace/numbers.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>

namespace rasterbench::harness {
namespace {

bool is_quarter(long double value) { return std::floor(4 * value) == 4 * value; }

std::string without_trailing_zeros(std::string decimal) {
  decimal.erase(decimal.find_last_not_of('0') + 1);
  if (decimal.back() == '.') decimal.pop_back();
  return decimal == "-0" ? "0" : decimal;
}

}  // namespace

std::string full_number(long double value) {
  if (!is_quarter(value)) return fmt::format("{}", static_cast<double>(value));
  const auto quarters = static_cast<std::uint64_t>(std::abs(4 * value));
  return without_trailing_zeros(
      fmt::format("{}{}.{:02}", value < 0 ? "-" : "", quarters / 4, quarters % 4 * 25));
}

std::string short_number(long double value) {
  return is_quarter(value) ? full_number(value) : fmt::format("{:.6g}", static_cast<double>(value));
}

std::string short_coordinate(double value) {
  const std::string text = without_trailing_zeros(fmt::format("{:.4f}", value));
  return text.ends_with(".5") ? full_number(value) : text;
}

}  // namespace rasterbench::harness
