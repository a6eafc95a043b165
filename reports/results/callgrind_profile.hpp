#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/results/counts.hpp"

namespace rasterbench::reports {

struct ProfiledFunction {
  std::string object{};  ///< The program or the shared library that holds it.
  FunctionCounts own{};
};

/// Reads a profile that Callgrind wrote with both simulations and without compression. Throws
/// FileError for one that is cut short, or whose lines do not add up to its totals.
std::vector<ProfiledFunction> parse_callgrind_profile(std::string_view text);

/// A symbol as people would call it, and the same in every build: without its parameters, its
/// return type and our namespaces. Code that has only an address is named after `object`.
std::string function_name(std::string_view symbol, std::string_view object);

}  // namespace rasterbench::reports
