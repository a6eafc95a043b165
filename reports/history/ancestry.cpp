#include "reports/history/ancestry.hpp"

#include <algorithm>

namespace rasterbench::reports {
namespace {

/// Visits `hash` and its ancestors, nearest first, but goes past none that `seen` holds already.
std::vector<std::string_view> walk_back(const Ancestry& ancestry, std::string_view hash,
                                        std::set<std::string_view>& seen) {
  std::vector<std::string_view> found;
  if (seen.insert(hash).second) found.push_back(hash);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const auto commit = ancestry.find(found[i]);
    if (commit == ancestry.end()) continue;
    for (const std::string& parent : commit->second.parents) {
      if (seen.insert(parent).second) found.emplace_back(parent);
    }
  }
  return found;
}

}  // namespace

bool is_hash(std::string_view name) {
  return name.size() >= 7 && name.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

std::string_view without_dirty(std::string_view name) {
  if (name.ends_with(dirty_suffix)) name.remove_suffix(dirty_suffix.size());
  return name;
}

std::string_view full_hash(const Ancestry& ancestry, std::string_view name) {
  const auto matches = [&](Ancestry::const_iterator commit) {
    return commit != ancestry.end() && commit->first.starts_with(name);
  };
  const auto first = ancestry.lower_bound(name);
  if (!is_hash(name) || !matches(first) || matches(std::next(first))) return {};
  return first->first;
}

std::set<std::string_view> lineage_of(const Ancestry& ancestry, std::string_view hash) {
  std::set<std::string_view> lineage;
  walk_back(ancestry, hash, lineage);
  return lineage;
}

std::optional<std::vector<std::string_view>> commits_between(const Ancestry& ancestry,
                                                             std::string_view before,
                                                             std::string_view after) {
  std::set<std::string_view> seen = lineage_of(ancestry, before);
  const std::vector<std::string_view> range = walk_back(ancestry, after, seen);
  bool descends = false;
  for (const std::string_view hash : range) {
    const auto commit = ancestry.find(hash);
    if (commit == ancestry.end()) return std::nullopt;
    const std::vector<std::string>& parents = commit->second.parents;
    descends = descends || std::find(parents.begin(), parents.end(), before) != parents.end();
  }
  return descends ? std::optional(range) : std::nullopt;
}

}  // namespace rasterbench::reports
