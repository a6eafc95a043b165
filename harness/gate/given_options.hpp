#pragma once

#include <span>
#include <string>
#include <vector>

#include "reports/results/results.hpp"

// A selection as words. Another build can be driven only by its command line.
namespace rasterbench::harness {

/// One option of the user's selection, as it was typed.
struct GivenOption {
  std::string name{};   ///< Without dashes.
  std::string value{};  ///< Empty for a flag.
};

/// Each as "--name=value" or "--name", for another process.
std::vector<std::string> words_of(std::span<const GivenOption> options);

/// Whether the kernel and workload globs among `options`, wanted and excluded, admit `row`.
bool globs_select(const std::vector<GivenOption>& options, const reports::Row& row);

/// Narrows `selection` to one of its rows. That is named outright, so it does not matter what the
/// other process's suites hold, or what its CPU's defaults are.
std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection);

/// The same, with a scene file in place of the row's workload.
std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection,
                                           const std::string& scene);

}  // namespace rasterbench::harness
