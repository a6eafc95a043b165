#include "harness/selection/sweep.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "datasets/text/find_named.hpp"
#include "harness/selection/selection.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/machine.hpp"
#include "kernels/core/parse_real.hpp"
#include "rasterbench/draw.hpp"

namespace rasterbench::harness {
namespace {

template <std::uint64_t most>
SweepValue parse_up_to(std::string_view text) {
  return static_cast<double>(parse_whole_number(text, 1, most));
}

SweepValue parse_slope(std::string_view text) {
  constexpr int steepest = 1'000'000;  // Vertical on any canvas.
  const double slope = kernels::parse_real(text).value_or(-1);
  if (std::signbit(slope) || slope > steepest)
    throw Error(fmt::format("'{}' is not a number from 0 to {}", text, steepest));
  return slope;
}

SweepValue parse_size(std::string_view text) {
  const auto [width, height] = parse_canvas(text);
  return fmt::format("{}x{}", width, height);
}

SweepValue parse_padding(std::string_view text) {
  return static_cast<double>(parse_whole_number(text, 0, 65'536));
}

constexpr auto order_words = std::to_array<std::string_view>({"given", "rows", "shuffled"});
constexpr auto cache_words = std::to_array<std::string_view>({"warm", "cold"});

template <const auto& words>
SweepValue parse_word(std::string_view text) {
  if (std::find(words.begin(), words.end(), text) == words.end())
    throw Error(fmt::format("'{}' is not one of {}", text, fmt::join(words, ", ")));
  return std::string(text);
}

struct ParameterRow {
  std::string_view name;
  Parameter parameter;
  SweepValue (*parse)(std::string_view text);
  std::string_view defaults;  ///< Empty where they depend on the machine.
};

/// In the order of the enumeration.
constexpr auto parameters = std::to_array<ParameterRow>({
    {"length", Parameter::length, parse_up_to<max_canvas_side>, "4,8,16,32,64,128,256,512"},
    {"slope", Parameter::slope, parse_slope, "0,0.1,0.3,0.6,1,3,10"},
    {"radius", Parameter::radius, parse_up_to<max_canvas_side>, "4,16,64,256"},
    {"canvas", Parameter::canvas, parse_size, "256x256,960x540,1920x1080,3840x2160"},
    {"threads", Parameter::threads, parse_up_to<max_threads>, ""},
    {"batch", Parameter::batch, parse_up_to<1'000'000'000>, "1,10,100,1000"},
    {"primitives", Parameter::primitives, parse_up_to<100'000'000>, "30,300,3000,30000"},
    {"colors", Parameter::colors, parse_up_to<1'000'000'000>, "1,16,256,4096"},
    {"order", Parameter::order, parse_word<order_words>, "given,rows,shuffled"},
    {"padding", Parameter::padding, parse_padding, "0,16,64,256"},
    {"cache", Parameter::cache, parse_word<cache_words>, "warm,cold"},
});

/// The powers of two below the number of cores, and that number.
std::string thread_counts() {
  std::string counts;
  for (int count = 1; count < usable_cores(); count *= 2) counts += fmt::format("{},", count);
  return counts + std::to_string(usable_cores());
}

}  // namespace

std::string_view to_string(Parameter parameter) {
  return parameters.at(static_cast<std::size_t>(parameter)).name;
}

Parameter find_parameter(std::string_view name) {
  return datasets::find_named(parameters, "parameter", name).parameter;
}

Sweep parse_sweep(std::string_view text) {
  std::size_t separator = text.find('=');
  const ParameterRow& row =
      datasets::find_named(parameters, "parameter", text.substr(0, separator));
  if (separator == std::string_view::npos)
    return parse_sweep(fmt::format(
        "{}={}", text, row.defaults.empty() ? thread_counts() : std::string(row.defaults)));
  Sweep sweep{row.parameter};
  while (separator != std::string_view::npos) {
    text.remove_prefix(separator + 1);
    separator = text.find(',');
    try {
      sweep.values.push_back(row.parse(text.substr(0, separator)));
    } catch (const Error& error) {
      throw Error(fmt::format("{}: {}", row.name, error.what()));
    }
  }
  return sweep;
}

std::vector<SweepValue> values_of(std::span<const Sweep> sweeps, Parameter parameter) {
  std::vector<SweepValue> values;
  for (const Sweep& sweep : sweeps) {
    if (sweep.parameter != parameter) continue;
    values.insert(values.end(), sweep.values.begin(), sweep.values.end());
  }
  return chosen_or(values, {});
}

}  // namespace rasterbench::harness
