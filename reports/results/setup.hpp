#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

// A run's setup: whatever of its build and its machine can move a time while the code stays the
// same.
namespace rasterbench::reports {

struct SetupFact {
  std::string_view name{};  ///< Such as "build type".
  std::string value{};      ///< Empty if it is not known.
};

/// Always the same names, in the same order.
std::vector<SetupFact> setup_of(const Context& context);
/// The same for what can move a count. The real CPU is no part of that.
std::vector<SetupFact> count_setup_of(const Context& context);

struct SetupChange {
  std::string_view name{};
  std::string before{};
  std::string after{};
};

/// Among the facts that both know.
std::vector<SetupChange> setup_changes(const Context& before, const Context& after);
std::vector<SetupChange> count_setup_changes(const Context& before, const Context& after);
/// Those of `count_setup_changes` that move nearly every count, such as another compiler.
std::vector<SetupChange> count_basis_changes(const Context& before, const Context& after);

}  // namespace rasterbench::reports
