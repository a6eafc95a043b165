#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::harness {

enum class Parameter : std::uint8_t {
  length,
  slope,
  radius,
  canvas,
  threads,
  batch,
  primitives,
  colors,
  order,
  padding,
  cache
};

/// A number, a word such as "cold", or a canvas's size such as "640x480".
using SweepValue = reports::ParamValue;

struct Sweep {
  Parameter parameter = Parameter::length;
  std::vector<SweepValue> values{};
};

std::string_view to_string(Parameter parameter);

/// Throws Error, with the near matches, for an unknown name.
Parameter find_parameter(std::string_view name);

/// "PARAM=V1,V2,...", or "PARAM" for its default values. Throws Error.
Sweep parse_sweep(std::string_view text);

/// The values that any of `sweeps` gives `parameter`, in order and without repeats.
std::vector<SweepValue> values_of(std::span<const Sweep> sweeps, Parameter parameter);

}  // namespace rasterbench::harness
