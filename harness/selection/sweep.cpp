#include "harness/selection/sweep.hpp"

#include <algorithm>
#include <array>

#include "datasets/text/find_named.hpp"
#include "harness/selection/selection.hpp"
#include "harness/system/machine.hpp"

namespace rasterbench::harness {
namespace {

struct ParameterName {
  std::string_view name;
  Parameter parameter;
};

/// In the order of the enumeration.
constexpr auto parameter_names = std::to_array<ParameterName>({{"length", Parameter::length},
                                                               {"slope", Parameter::slope},
                                                               {"radius", Parameter::radius},
                                                               {"canvas", Parameter::canvas},
                                                               {"threads", Parameter::threads},
                                                               {"batch", Parameter::batch}});

/// The powers of two below the number of cores, and that number.
std::vector<SweepValue> thread_counts() {
  const int cores = usable_cores();
  std::vector<SweepValue> counts;
  for (int count = 1; count < cores; count *= 2) counts.emplace_back(static_cast<double>(count));
  counts.emplace_back(static_cast<double>(cores));
  return counts;
}

}  // namespace

std::string_view to_string(Parameter parameter) {
  return parameter_names.at(static_cast<std::size_t>(parameter)).name;
}

Parameter find_parameter(std::string_view name) {
  return datasets::find_named(parameter_names, "parameter", name).parameter;
}

Sweep default_sweep(Parameter parameter) {
  using datasets::CanvasSize;
  switch (parameter) {
    case Parameter::length:
      return {parameter, {4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 256.0, 512.0}};
    case Parameter::slope:
      return {parameter, {0.0, 0.1, 0.3, 0.6, 1.0, 3.0, 10.0}};
    case Parameter::radius:
      return {parameter, {4.0, 16.0, 64.0, 256.0}};
    case Parameter::canvas:
      return {parameter,
              {CanvasSize{256, 256}, CanvasSize{960, 540}, CanvasSize{1920, 1080},
               CanvasSize{3840, 2160}}};
    case Parameter::threads:
      return {parameter, thread_counts()};
    case Parameter::batch:
      break;
  }
  return {parameter, {1.0, 10.0, 100.0, 1000.0}};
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
