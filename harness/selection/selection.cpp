#include "harness/selection/selection.hpp"

#include "harness/selection/short_suites.hpp"
#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {

std::span<const Suite> suites() {
  static const std::vector<Suite> table = {
      // A larger canvas lives in the cache that other programs share, and its ratios move with
      // them.
      {.name = "core",
       .description =
           "lines, circles and one fill, sampled for half a minute and shown on one screen",
       .formats = {PixelFormat::gray8},
       .canvas = {960, 540},
       .has_case = is_core_benchmark},
      {.name = "quick",
       .description = "a few workloads from every family, in rgba32",
       .last_tier = datasets::Tier::quick,
       .formats = {PixelFormat::rgba32}},
      {.name = "standard",
       .description = "every workload but the edge cases, in both pixel formats"},
      {.name = "full",
       .description = "standard, on every instruction set here, and then the sweeps",
       .every_isa = true,
       .sweeps = {Parameter::length, Parameter::slope, Parameter::radius, Parameter::canvas,
                  Parameter::threads}},
      {.name = "gate",
       .description = "short benchmarks from every family, to catch regressions",
       .canvas = {960, 540},
       .has_case = is_gate_benchmark},
      {.name = "plugin",
       .description = "standard and the edge cases, on a smaller canvas, to gate a plug-in",
       .last_tier = datasets::Tier::edge_cases,
       .canvas = {960, 540}},
  };
  return table;
}

const Suite& suite_of(const Selection& selection) {
  const bool narrowed = !selection.workloads.wanted.empty() || !selection.kernels.wanted.empty() ||
                        !selection.inputs.empty();
  const std::string name = selection.suite.value_or(narrowed ? "standard" : "quick");
  std::vector<std::string_view> names;
  for (const Suite& suite : suites()) {
    if (suite.name == name) return suite;
    names.push_back(suite.name);
  }
  throw Error(kernels::unknown_name_message("suite", name, names));
}

}  // namespace rasterbench::harness
