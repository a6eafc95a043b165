#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/execution/counter.hpp"
#include "harness/execution/rounds.hpp"

namespace rasterbench::harness {

inline constexpr std::string_view results_file_name = "results.json";

/// Verifies and times `plan`, and with `counting` counts it. It keeps the results in `folder` up to
/// date, so that even a killed run leaves what it measured. One that is interrupted or stops with
/// an error also leaves its page.
reports::Results run_and_save(const Plan& plan, const Schedule& schedule,
                              std::vector<std::string> worker_arguments,
                              const reports::Context& context, const std::filesystem::path& folder,
                              const std::optional<CountSettings>& counting = {});

}  // namespace rasterbench::harness
