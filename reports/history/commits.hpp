#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reports/history/history.hpp"

namespace rasterbench::reports {

struct Commit {
  std::string name{};
  std::optional<std::int64_t> date{};  ///< See reports/results/dates.hpp.
  bool dated_by_run = false;  ///< Nothing gave its own date, so this is when it was first measured.
};

/// Oldest first. A commit's date is the last that a run of it gives. Commits of one date go by when
/// they were first measured, and then by the file's order. One without any date follows the commit
/// before it in the file.
std::vector<Commit> commits_in_order(const History& history);

/// A full hash is cut to the length that people quote; any other name stays whole.
std::string commit_label(const Commit& commit);

/// Such as "2026-03-04", or nothing.
std::string day_of(const Commit& commit);

}  // namespace rasterbench::reports
