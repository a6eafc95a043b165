#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

// A selection as words, to pass on to another process.
namespace rasterbench::harness {

/// One option of the user's selection, as it was typed.
struct GivenOption {
  std::string name{};  ///< Without dashes.
  std::string value{};
};

/// Each as "--name=value", for another process.
std::vector<std::string> words_of(std::span<const GivenOption> options);

std::vector<std::string> values_given(const std::vector<GivenOption>& options,
                                      std::string_view name);

/// Narrows `selection` to one of its rows. That is named outright, so it does not matter what the
/// other process's suites hold, or what its CPU's defaults are.
std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection);

}  // namespace rasterbench::harness
