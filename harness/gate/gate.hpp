#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "harness/gate/build.hpp"
#include "reports/comparison/comparison.hpp"

namespace rasterbench::harness {

struct GateOptions {
  reports::Tolerance tolerance{};
  /// Seconds after which no process is started. Default: ten a benchmark, and at least 120.
  std::optional<double> time_limit{};
  /// Seconds since the gate began.
  std::function<double()> elapsed{};
  std::function<void(std::string_view text)> progress = [](std::string_view) {};
};

/// Verifies every benchmark that either build lists, then times the comparable ones in paired
/// rounds until each has a verdict. Throws Error if neither build can follow the selection.
reports::Comparison run_gate(Build& base, Build& next, const GateOptions& options);

}  // namespace rasterbench::harness
