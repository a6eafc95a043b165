#pragma once

#include <span>
#include <string>
#include <string_view>

#include "reports/results/results.hpp"

namespace rasterbench::harness {

struct BuildInfo {
  std::string_view version;
  std::string_view commit;  ///< Ends in "-dirty" after uncommitted changes; empty outside git.
  std::string_view compiler;
  std::string_view build_type;
  std::string_view commit_time;  ///< In seconds since 1970; empty outside git.
};

/// Defined in a file that the build generates.
BuildInfo build_info();

/// Such as "2026-01-31T09:05:00Z".
std::string utc_now();

/// This machine, this build and this moment. `words` is the command line.
reports::Context current_context(std::span<const std::string> words);

}  // namespace rasterbench::harness
