#include "harness/runs/selection.hpp"

#include <fnmatch.h>

#include "kernels/support/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

/// A name that holds a glob's own characters, as a file's may, also matches itself.
bool glob_matches(const std::string& glob, std::string_view name) {
  return glob == name || fnmatch(glob.c_str(), std::string(name).c_str(), 0) == 0;
}

}  // namespace

std::span<const Suite> suites() {
  static const std::vector<Suite> table = {
      {.name = "quick",
       .description = "a few workloads from every family, in rgba32",
       .quick_workloads_only = true,
       .formats = {PixelFormat::rgba32}},
      {.name = "standard", .description = "every workload, in both pixel formats"},
      {.name = "full",
       .description = "standard, on every instruction set here, and then the sweeps",
       .every_isa = true,
       .sweeps = {Parameter::length, Parameter::slope, Parameter::radius, Parameter::canvas,
                  Parameter::threads}},
      {.name = "gate",
       .description = "short benchmarks from every family, to catch regressions",
       .canvas = {960, 540},
       .gate_benchmarks_only = true},
  };
  return table;
}

const Suite& suite_of(const Selection& selection) {
  const bool narrowed =
      !selection.workloads.empty() || !selection.kernels.empty() || !selection.inputs.empty();
  const std::string name = selection.suite.value_or(narrowed ? "standard" : "quick");
  std::vector<std::string_view> names;
  for (const Suite& suite : suites()) {
    if (suite.name == name) return suite;
    names.push_back(suite.name);
  }
  throw Error(kernels::unknown_name_message("suite", name, names));
}

bool is_selected(std::span<const std::string> globs, std::string_view name) {
  return globs.empty() || std::any_of(globs.begin(), globs.end(), [name](const std::string& glob) {
           return glob_matches(glob, name);
         });
}

void require_matches(std::string_view kind, std::span<const std::string> globs,
                     std::span<const std::string> names) {
  for (const std::string& glob : globs) {
    const auto matches = [&glob](const std::string& name) { return glob_matches(glob, name); };
    if (std::any_of(names.begin(), names.end(), matches)) continue;
    throw Error(kernels::unknown_name_message(
        kind, glob, std::vector<std::string_view>(names.begin(), names.end())));
  }
}

}  // namespace rasterbench::harness
