#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "harness/selection/race.hpp"

// Each case is counted by a worker of its own, which runs under Callgrind. Cases that shared one
// would train its branch predictor for each other, and their counts would depend on the selection.
//
// The worker checks the picture again, since the emulated CPU may take other paths. It makes a warm
// pass and then the counted one, whose profile Callgrind writes to a temporary folder. A busy
// machine changes no count, so a worker runs on every core.
namespace rasterbench::harness {

/// Valgrind takes up to a hundred times as long as the CPU.
inline constexpr double count_timeout_seconds = 900;

/// Where a command keeps Callgrind's profiles, within its output folder.
inline constexpr std::string_view callgrind_folder_name = "callgrind";

struct CountSettings {
  std::string cost_profile{};  ///< The text of --profile.
  double timeout_seconds = count_timeout_seconds;
  std::optional<std::filesystem::path> callgrind_folder{};  ///< To keep each row's profile in.
};

/// Receives a row as Valgrind saw it: with counts, or else with a failed check that says why not.
/// If Valgrind's own limits are at fault, `uncounted` says so, and any counts are of no use. No two
/// calls overlap.
using TakeCounted = std::function<void(CaseRow& entry, const reports::Row& counted)>;

/// Counts the entries that are countable and have not failed. Without `take`, each one's row is
/// replaced by the counted one.
void count_cases(std::span<CaseRow> entries, const CountSettings& settings,
                 const TakeCounted& take = {});

/// Gives each verified row its counts, or else the reason why it has none. Calls `progressed` after
/// each.
void add_counts(std::span<CaseRow> entries, const CountSettings& settings,
                const std::function<void()>& progressed);

/// Throws Error if Valgrind failed on every row that it was given.
void require_some_counts(std::span<const reports::Row> rows);

}  // namespace rasterbench::harness
