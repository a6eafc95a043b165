#pragma once

#include <filesystem>

#include "harness/execution/counting/counter.hpp"
#include "harness/execution/rounds.hpp"

namespace rasterbench::harness {

inline constexpr std::string_view results_file_name = "results.json";

/// Verifies and times `races`, and with `counting` counts them. It keeps the results in `folder` up
/// to date, so that even a killed run leaves what it measured. One that is interrupted or stops
/// with an error also leaves its page.
reports::Results run_and_save(const Races& races, const Schedule& schedule, Executor& executor,
                              const reports::Context& context, const std::filesystem::path& folder,
                              const std::optional<CountSettings>& counting = {});

}  // namespace rasterbench::harness
