#include "harness/commands/sweep_option.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/commands/options.hpp"
#include "kernels/core/parse_real.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::uint64_t largest_batch = 1'000'000'000;
/// Steep enough to be vertical on any canvas.
constexpr int steepest_slope = 1'000'000;

double parse_slope(std::string_view text) {
  const double slope = kernels::parse_real(text).value_or(-1);
  if (std::signbit(slope) || slope > steepest_slope) {
    throw Error(fmt::format("'{}' is not a number from 0 to {}", text, steepest_slope));
  }
  return slope;
}

SweepValue parse_sweep_value(Parameter parameter, std::string_view text) {
  switch (parameter) {
    case Parameter::slope:
      return parse_slope(text);
    case Parameter::canvas:
      return parse_canvas(text);
    case Parameter::threads:
      return static_cast<double>(parse_threads(text));
    case Parameter::batch:
      return static_cast<double>(parse_whole_number(text, 1, largest_batch));
    case Parameter::length:
    case Parameter::radius:
      break;
  }
  return static_cast<double>(parse_whole_number(text, 1, max_canvas_side));
}

}  // namespace

Sweep parse_sweep(std::string_view text) {
  std::size_t separator = text.find('=');
  const Parameter parameter = find_parameter(text.substr(0, separator));
  if (separator == std::string_view::npos) return default_sweep(parameter);
  Sweep sweep{parameter};
  while (separator != std::string_view::npos) {
    text.remove_prefix(separator + 1);
    separator = text.find(',');
    try {
      sweep.values.push_back(parse_sweep_value(parameter, text.substr(0, separator)));
    } catch (const Error& error) {
      throw Error(fmt::format("{}: {}", to_string(parameter), error.what()));
    }
  }
  return sweep;
}

}  // namespace rasterbench::harness
