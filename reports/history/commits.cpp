#include "reports/history/commits.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "reports/results/dates.hpp"
#include "reports/results/groups.hpp"

namespace rasterbench::reports {

std::vector<Commit> commits_in_order(const History& history) {
  std::vector<const HistoryRun*> runs;
  runs.reserve(history.runs.size());
  for (const HistoryRun& run : history.runs) runs.push_back(&run);

  using Place = std::pair<std::int64_t, std::int64_t>;
  std::multimap<Place, Commit> by_place;
  Place place{std::numeric_limits<std::int64_t>::min(), 0};
  for (const auto& of_one_commit :
       group_by(runs, [](const HistoryRun* run) { return run->commit; })) {
    std::optional<std::int64_t> date;
    std::optional<std::int64_t> measured;
    for (const HistoryRun* run : of_one_commit) {
      if (const auto own = parse_date(run->date)) date = own;
      for (const Context& context : run->results.contexts) {
        if (const auto moment = parse_date(context.date))
          measured = std::min(*moment, measured.value_or(*moment));
      }
    }
    const Commit commit{of_one_commit.front()->commit, date ? date : measured, !date};
    if (commit.date) place = {*commit.date, measured.value_or(*commit.date)};
    by_place.emplace(place, commit);
  }
  std::vector<Commit> commits;
  commits.reserve(by_place.size());
  for (auto& placed : by_place) commits.push_back(std::move(placed.second));
  return commits;
}

std::string commit_label(const Commit& commit) {
  const std::string& name = commit.name;
  const bool is_hash =
      name.size() >= 40 && name.find_first_not_of("0123456789abcdef") == std::string::npos;
  return is_hash ? name.substr(0, 12) : name;
}

std::string day_of(const Commit& commit) {
  return commit.date ? format_date(*commit.date).substr(0, 10) : "";
}

}  // namespace rasterbench::reports
