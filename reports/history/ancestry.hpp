#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace rasterbench::reports {

/// What git told of one commit.
struct GitCommit {
  std::string date{};  ///< As `parse_date` reads it.
  std::string subject{};
  std::vector<std::string> parents{};

  friend bool operator==(const GitCommit&, const GitCommit&) = default;
};

/// A part of a repository's graph, by full hash. It may have holes, as a shallow clone leaves.
using Ancestry = std::map<std::string, GitCommit, std::less<>>;

/// Whether `name` could be a hash, at the length that git abbreviates to or longer.
bool is_hash(std::string_view name);

/// A build with uncommitted changes is named after the commit that it started from.
inline constexpr std::string_view dirty_suffix = "-dirty";
std::string_view without_dirty(std::string_view name);

/// The one full hash that starts with `name`, or nothing.
std::string_view full_hash(const Ancestry& ancestry, std::string_view name);

/// `hash` and its ancestors, as far as they are known. Points into the arguments.
std::set<std::string_view> lineage_of(const Ancestry& ancestry, std::string_view hash);

/// The commits of git's range `before..after`, starting with `after`. Nothing if some are not
/// known, or `after` does not descend from `before`.
std::optional<std::vector<std::string_view>> commits_between(const Ancestry& ancestry,
                                                             std::string_view before,
                                                             std::string_view after);

/// Whether it is known that `after` does not descend from `before`.
bool is_on_another_branch(const Ancestry& ancestry, std::string_view before,
                          std::string_view after);

/// Each commit's date, or its latest ancestor's if a wrong clock has made that later.
std::map<std::string_view, std::int64_t> rising_dates(const Ancestry& ancestry);

}  // namespace rasterbench::reports
