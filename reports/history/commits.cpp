#include "reports/history/commits.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>

#include "reports/results/dates.hpp"

namespace rasterbench::reports {
namespace {

using Runs = std::vector<const HistoryRun*>;

/// The run that says most exactly which commit they share.
const HistoryRun& surest_of(const Runs& runs) {
  return **std::max_element(runs.begin(), runs.end(), [](const HistoryRun* a, const HistoryRun* b) {
    return std::pair(!a->hash.empty(), a->revision().size()) <
           std::pair(!b->hash.empty(), b->revision().size());
  });
}

std::vector<Runs> runs_by_commit(const History& history) {
  std::vector<Runs> groups;
  for (const HistoryRun& run : history.runs) {
    const auto group = std::find_if(groups.begin(), groups.end(), [&run](const Runs& runs) {
      return is_same_commit(surest_of(runs), run);
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(&run);
  }
  return groups;
}

std::optional<std::int64_t> first_measured(const Runs& runs) {
  std::optional<std::int64_t> first;
  for (const HistoryRun* run : runs) {
    for (const Context& context : run->results.contexts) {
      if (const auto moment = parse_date(context.date))
        first = std::min(*moment, first.value_or(*moment));
    }
  }
  return first;
}

Commit commit_of(const Runs& runs, const Ancestry& ancestry) {
  const HistoryRun& surest = surest_of(runs);
  Commit commit{.name = short_name(surest.commit),
                .runs = runs,
                .hash = std::string(full_hash(ancestry, surest.revision())),
                .is_dirty = surest.is_dirty()};
  if (const auto known = ancestry.find(commit.hash); known != ancestry.end()) {
    commit.subject = (commit.is_dirty ? "Uncommitted changes after: " : "") + known->second.subject;
    commit.date = parse_date(known->second.date);
  }
  for (const HistoryRun* run : runs) {
    if (const auto own = parse_date(run->date)) commit.date = own;
  }
  commit.dated_by_run = !commit.date;
  if (!commit.date) commit.date = first_measured(runs);
  return commit;
}

/// A branch's name, or HEAD, tells none of its commits from the others.
void rename_namesakes(std::vector<Commit>& commits) {
  std::map<std::string, int> uses;
  for (const Commit& commit : commits) ++uses[commit.name];
  for (Commit& commit : commits) {
    if (uses[commit.name] == 1 || commit.hash.empty()) continue;
    commit.name = short_name(commit.hash) + std::string(commit.is_dirty ? dirty_suffix : "");
  }
}

/// Moves each commit's ancestors in front of it, and changes the order no further.
void order_by_ancestry(std::span<Commit> commits, const Ancestry& ancestry) {
  std::vector<std::set<std::string_view>> lineages;
  for (const Commit& commit : commits) lineages.push_back(lineage_of(ancestry, commit.hash));
  // An ancestor's lineage is a part of its descendant's, and so is shorter.
  const auto depth = [&](std::size_t i) {
    return std::pair(lineages[i].size(), commits[i].is_dirty);
  };
  std::vector<std::size_t> waiting(commits.size());
  std::iota(waiting.begin(), waiting.end(), 0);
  std::vector<Commit> ordered;
  while (!waiting.empty()) {
    const std::size_t next = waiting.front();
    const auto end = std::stable_partition(waiting.begin(), waiting.end(), [&](std::size_t i) {
      return i == next || (!commits[i].hash.empty() && lineages[next].contains(commits[i].hash) &&
                           depth(i) < depth(next));
    });
    std::stable_sort(waiting.begin(), end,
                     [&](std::size_t a, std::size_t b) { return depth(a) < depth(b); });
    for (auto i = waiting.begin(); i != end; ++i) ordered.push_back(commits[*i]);
    waiting.erase(waiting.begin(), end);
  }
  std::move(ordered.begin(), ordered.end(), commits.begin());
}

}  // namespace

std::vector<Commit> commits_in_order(const History& history) {
  const std::map<std::string_view, std::int64_t> rising = rising_dates(history.ancestry);
  using Place = std::pair<std::int64_t, std::int64_t>;
  std::multimap<Place, Commit> by_place;
  Place place{std::numeric_limits<std::int64_t>::min(), 0};
  for (const Runs& runs : runs_by_commit(history)) {
    const Commit commit = commit_of(runs, history.ancestry);
    if (commit.date) place = {*commit.date, first_measured(runs).value_or(*commit.date)};
    // A date that the user gave stays as it is.
    if (!commit.hash.empty() && commit.date == parse_date(history.ancestry.at(commit.hash).date))
      place.first = rising.at(commit.hash);
    by_place.emplace(place, commit);
  }
  std::vector<Commit> commits;
  commits.reserve(by_place.size());
  for (auto placed = by_place.begin(); placed != by_place.end();) {
    const std::size_t first = commits.size();
    for (const std::int64_t date = placed->first.first;
         placed != by_place.end() && placed->first.first == date; ++placed)
      commits.push_back(std::move(placed->second));
    if (commits.size() > first + 1)
      order_by_ancestry(std::span(commits).subspan(first), history.ancestry);
  }
  rename_namesakes(commits);
  return commits;
}

std::string short_name(std::string_view name) {
  const std::string_view clean = without_dirty(name);
  if (clean.size() < 40 || !is_hash(clean)) return std::string(name);
  return std::string(clean.substr(0, 12)).append(name.substr(clean.size()));
}

std::string day_of(const Commit& commit) {
  return commit.date ? format_date(*commit.date).substr(0, 10) : "";
}

}  // namespace rasterbench::reports
