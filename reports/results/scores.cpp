#include "reports/results/scores.hpp"

#include <algorithm>
#include <concepts>
#include <map>
#include <tuple>

#include "reports/results/learnable.hpp"

namespace rasterbench::reports {
namespace {

/// Null in a race without pixels. Relies on the order of a race's entries.
const Entry* fastest_timed(const Standings& race, std::predicate<const Row&> auto counts) {
  if (!race.has_pixels()) return nullptr;
  const auto found =
      std::find_if(race.entries.begin(), race.entries.end(),
                   [&](const Entry& entry) { return entry.figures && counts(entry.row); });
  return found == race.entries.end() ? nullptr : &*found;
}

const Entry* fastest_peer(const Standings& race) {
  return fastest_timed(race, [](const Row& row) { return row.ranked && row.role == Role::peer; });
}

/// Finds `automatic` itself if nothing is faster.
const Entry* fastest_alternative(const Standings& race, const Row& automatic) {
  return fastest_timed(race, [&automatic](const Row& row) {
    return row.ranked && row.role == Role::builtin && row.promise == "exact" &&
           row.threads <= automatic.threads && (row.isa == automatic.isa || row.isa == "baseline");
  });
}

bool is_timed_auto(const Entry& entry) {
  return entry.figures && entry.row.role == Role::builtin && entry.row.kernel == "auto";
}

}  // namespace

const Entry* limit_of(const Standings& race) {
  return fastest_timed(race, [](const Row& row) { return row.role == Role::limit; });
}

std::optional<double> share_of_limit(const Entry& entry, const Standings& race) {
  const Entry* limit = limit_of(race);
  if (limit == nullptr || !entry.figures) return std::nullopt;
  return paired_speedup(entry, *limit).value;
}

std::vector<Score> scores_of(std::span<const Standings> races) {
  struct Ratios {
    std::vector<double> over_peers;
    std::vector<double> shares;
    bool has_learnable_race = false;
  };
  std::map<std::string, std::size_t> place_of_family;
  std::map<std::tuple<std::size_t, std::string, std::string, int>, Ratios> groups;
  for (const Standings& race : races) {
    const Entry* peer = fastest_peer(race);
    if (peer == nullptr || !race.shared().params.empty()) continue;
    const std::string& family = race.shared().family;
    const std::size_t place = place_of_family.emplace(family, place_of_family.size()).first->second;
    for (const Entry& entry : race.entries) {
      if (!is_timed_auto(entry)) continue;
      Ratios& ratios = groups[{place, family, entry.row.isa, entry.row.threads}];
      ratios.over_peers.push_back(paired_speedup(entry, *peer).value);
      ratios.has_learnable_race = ratios.has_learnable_race || is_learnable(entry.row);
      if (const auto share = share_of_limit(entry, race)) ratios.shares.push_back(*share);
    }
  }
  std::vector<Score> scores;
  for (const auto& [key, ratios] : groups) {
    scores.push_back({std::get<1>(key), std::get<2>(key), std::get<3>(key),
                      ratios.over_peers.size(), geometric_mean(ratios.over_peers)});
    scores.back().has_learnable_race = ratios.has_learnable_race;
    if (!ratios.shares.empty()) scores.back().share_of_limit = geometric_mean(ratios.shares);
  }
  return scores;
}

std::vector<Shortfall> shortfalls_of(std::span<const Standings> races) {
  std::vector<Shortfall> shortfalls;
  for (const Standings& race : races) {
    for (const Entry& entry : race.entries) {
      if (!is_timed_auto(entry)) continue;
      const auto check = [&](const Entry* faster, double share, double seconds) {
        if (faster == nullptr) return;
        const Estimate slowdown = paired_speedup(*faster, entry);
        const double lag = slowdown.value - 1;
        if (lag <= share || lag * faster->figures->seconds.value <= seconds) return;
        shortfalls.push_back({entry.row, faster->row, slowdown.value, slowdown.low <= 1});
      };
      check(fastest_peer(race), 0, 0);
      check(fastest_alternative(race, entry.row), tolerated_share, tolerated_seconds);
    }
  }
  return shortfalls;
}

}  // namespace rasterbench::reports
