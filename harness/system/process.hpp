#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "harness/system/child.hpp"

namespace rasterbench::harness {

struct ProcessResult {
  std::optional<ExitCause> ending{};  ///< Absent if it ran out of time.
  std::string output{};
  std::string errors{};  ///< The end of standard error.
};

/// Runs `words`, the program first, without a shell and with empty standard input. The process and
/// any that it started are killed after `timeout_seconds`, or on an interrupt. Throws Error if it
/// cannot start. `watch_errors` gets all of standard error, piece by piece.
ProcessResult run_process(std::span<const std::string> words, double timeout_seconds,
                          const std::function<void(std::string_view)>& watch_errors = {});

/// Runs a user's shell command in `folder`, for as long as it takes. All that it prints goes to
/// standard error.
ExitCause run_shell_command(const std::string& command, const std::filesystem::path& folder);

}  // namespace rasterbench::harness
