#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "harness/selection/given_options.hpp"
#include "reports/results/results.hpp"

// Each row is counted by a worker of its own, which runs under Callgrind. Rows that shared one
// would train its branch predictor for each other, and their counts would depend on the selection.
//
//   this process                  valgrind rasterbench worker
//   "count ROW"          ->       verifies the row again, since the emulated CPU may take other
//   paths
//                                 makes a warm pass, then the counted one
//   reads the profile    <-       Callgrind writes it to a temporary folder
//
// A busy machine changes no count, so a worker runs on every core.
namespace rasterbench::harness {

/// Valgrind takes up to a hundred times as long as the CPU.
inline constexpr double count_timeout_seconds = 900;

/// Where a command keeps Callgrind's profiles, within its output folder.
inline constexpr std::string_view callgrind_folder_name = "callgrind";

struct CountSettings {
  std::vector<GivenOption> selection{};  ///< The options that planned the rows.
  std::vector<std::string> copies{};  ///< The worker's options for copies of inputs and profiles.
  double timeout_seconds = count_timeout_seconds;   ///< For each row.
  std::optional<std::filesystem::path> profiles{};  ///< A folder to keep each row's profile in.
};

/// Receives a row as Valgrind saw it: with counts, or else with a failed check that says why not.
/// No two calls overlap.
using TakeCounted = std::function<void(std::size_t index, const reports::Row& counted)>;

/// Counts each of `rows`. They must be countable.
void count_rows(std::span<const reports::Row> rows, const CountSettings& settings,
                const TakeCounted& take);

}  // namespace rasterbench::harness
