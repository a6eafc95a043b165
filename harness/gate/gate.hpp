#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "harness/gate/build.hpp"
#include "harness/system/output_folder.hpp"
#include "reports/comparison/comparison.hpp"

namespace rasterbench::harness {

struct GateOptions {
  reports::Basis basis = reports::Basis::times;
  reports::Tolerance tolerance{};
  int jobs = 1;                    ///< How many probes may run at once, of those that do not time.
  OutputFolder* folder = nullptr;  ///< For showing changed pictures. Without it, none is shown.
  /// Seconds after which no process is started. Default: ten a benchmark, or sixty for counts, and
  /// at least 120.
  std::optional<double> time_limit{};
  /// Seconds since the gate began.
  std::function<double()> elapsed{};
  std::function<void(std::string_view text)> progress = [](std::string_view) {};
};

/// Verifies every benchmark that either build lists, and compares its pictures. It then counts the
/// comparable ones, or times them in paired rounds until each has a verdict. Throws Error if
/// neither build can follow the selection.
reports::Comparison run_gate(Build& base, Build& next, const GateOptions& options);

}  // namespace rasterbench::harness
