#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reports/history/history.hpp"

namespace rasterbench::reports {

/// A commit that was measured.
struct Commit {
  /// For people: the user's name for it, or a hash at the length that people quote.
  std::string name{};
  std::vector<const HistoryRun*> runs{};
  std::string hash{};  ///< Empty unless the history's ancestry has the commit.
  std::string subject{};
  bool is_dirty = false;               ///< It is uncommitted changes on top of `hash`.
  std::optional<std::int64_t> date{};  ///< See reports/results/dates.hpp.
  bool dated_by_run = false;  ///< Nothing gave its own date, so this is when it was first measured.
};

/// Oldest first. A commit's date is the last that a run of it gives, or else git's. None comes
/// before its ancestors, unless the user dated it so. Commits of one date go by ancestry, then by
/// when they were first measured, and then by the file's order. One without any date follows the
/// commit before it in the file. Points into `history`.
std::vector<Commit> commits_in_order(const History& history);

/// A full hash is cut to the length that people quote; any other name stays whole.
std::string short_name(std::string_view name);

/// Such as "2026-03-04", or nothing.
std::string day_of(const Commit& commit);

}  // namespace rasterbench::reports
