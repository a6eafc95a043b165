#include "reports/history/ancestry.hpp"

#include <algorithm>

#include "reports/results/dates.hpp"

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

struct AncestryRange {
  std::vector<std::string_view> commits;
  bool descends = false;
};

/// Nothing if some of its commits are not known.
std::optional<AncestryRange> range_of(const Ancestry& ancestry, std::string_view before,
                                      std::string_view after) {
  std::set<std::string_view> seen = lineage_of(ancestry, before);
  AncestryRange range{walk_back(ancestry, after, seen)};
  for (const std::string_view hash : range.commits) {
    const auto commit = ancestry.find(hash);
    if (commit == ancestry.end()) return std::nullopt;
    const std::vector<std::string>& parents = commit->second.parents;
    if (std::find(parents.begin(), parents.end(), before) != parents.end()) range.descends = true;
  }
  return range;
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
  const std::optional<AncestryRange> range = range_of(ancestry, before, after);
  return range && range->descends ? std::optional(range->commits) : std::nullopt;
}

bool is_on_another_branch(const Ancestry& ancestry, std::string_view before,
                          std::string_view after) {
  const std::optional<AncestryRange> range = range_of(ancestry, before, after);
  return range && !range->descends && before != after && ancestry.contains(before);
}

std::map<std::string_view, std::int64_t> rising_dates(const Ancestry& ancestry) {
  std::map<std::string_view, std::int64_t> dates;
  std::multimap<std::string_view, std::string_view> children;
  std::vector<std::string_view> latest_first;
  for (const auto& [hash, commit] : ancestry) {
    dates[hash] = parse_date(commit.date).value_or(0);
    latest_first.emplace_back(hash);
    for (const std::string& parent : commit.parents) children.emplace(parent, hash);
  }
  // In this order, each commit is raised once at most.
  std::ranges::sort(latest_first, std::greater{},
                    [&dates](std::string_view hash) { return dates[hash]; });
  for (const std::string_view hash : latest_first) {
    for (std::vector<std::string_view> raised{hash}; !raised.empty();) {
      const auto [first, end] = children.equal_range(raised.back());
      raised.pop_back();
      for (auto child = first; child != end; ++child) {
        if (dates[child->second] >= dates[hash]) continue;
        dates[child->second] = dates[hash];
        raised.push_back(child->second);
      }
    }
  }
  return dates;
}

}  // namespace rasterbench::reports
