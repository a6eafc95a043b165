#include "reports/history/count_trends.hpp"

#include <map>

#include "reports/comparison/comparison.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/setup.hpp"

namespace rasterbench::reports {
namespace {

std::string count_setup_name(const Sighting& sighting) {
  std::string name;
  for (const SetupFact& fact : count_setup_of(*sighting.context)) {
    if (fact.value.empty() || fact.value == built_in_profile) continue;
    name += (name.empty() ? "" : "; ") + fact.value;
  }
  return name;
}

CountTrend count_trend_of(const std::vector<Sighting>& sightings) {
  std::map<std::size_t, Sighting> last_runs;
  for (const Sighting& sighting : sightings) last_runs[sighting.commit] = sighting;
  CountTrend trend{count_setup_name(sightings.front())};
  const Row* before = nullptr;
  for (const auto& [commit, sighting] : last_runs) {
    CountPoint& point = trend.points.emplace_back(CountPoint{sighting});
    point.new_workload = before != nullptr && before->workload_hash != sighting.row->workload_hash;
    if (before != nullptr && !point.new_workload) {
      const CountChange change = judge_counts(*before, *sighting.row, Tolerance{}.count_threshold);
      if (change.finding != Finding::same) point.step = change;
    }
    before = sighting.row;
  }
  return trend;
}

}  // namespace

std::vector<CountTrend> find_count_trends(std::vector<Sighting> sightings) {
  std::erase_if(sightings, [](const Sighting& sighting) { return !sighting.row->counts; });
  std::vector<CountTrend> trends;
  for (const std::vector<Sighting>& alike : group_by(sightings, count_setup_name))
    trends.push_back(count_trend_of(alike));
  return trends;
}

}  // namespace rasterbench::reports
