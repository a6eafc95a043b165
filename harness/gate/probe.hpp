#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "harness/selection/selection.hpp"
#include "harness/system/output_folder.hpp"

// What a build does when a gate drives it. Gates of later releases drive this one, and the other
// way round, so "The probe" in docs/gate.md is a contract: it may grow, and nothing may change.
namespace rasterbench::harness {

inline constexpr int probe_protocol = 1;

enum class ProbeTask : std::uint8_t { hello, list, verify, draw, time, count };

struct ProbeRequest {
  ProbeTask task = ProbeTask::hello;
  Selection selection{};
  bool plugins_only = false;
  int milliseconds = 100;                  ///< For timing, shared among the rows.
  std::optional<OutputFolder> pictures{};  ///< For those of failures, or for what is drawn.
  std::optional<std::filesystem::path> callgrind_folder{};
};

/// The rows of the selected built-in kernels and plug-ins, without references. Throws Error.
std::vector<reports::Row> answer_probe(ProbeRequest request);

}  // namespace rasterbench::harness
