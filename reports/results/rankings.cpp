#include "reports/results/rankings.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "reports/results/groups.hpp"
#include "reports/results/learnable.hpp"

namespace rasterbench::reports {
namespace {

struct CaseInRace {
  const Standings* race;
  const Entry* entry;
};

template <class Item>
double geometric_mean_of(const std::vector<Item>& items, std::invocable<const Item&> auto figure) {
  std::vector<double> values;
  values.reserve(items.size());
  for (const Item& item : items) values.push_back(std::invoke(figure, item));
  return geometric_mean(values);
}

Rank rank_of(const std::vector<CaseInRace>& timed) {
  Rank rank{&timed.front().entry->row};
  for (const CaseInRace& one : timed) {
    rank.entries.push_back(one.entry);
    if (one.entry->row.check.wrong_pixels > rank.row->check.wrong_pixels)
      rank.row = &one.entry->row;
  }
  rank.megapixels_per_second = geometric_mean_of(rank.entries, [](const Entry* entry) {
    return megapixels_per_second(entry->row, entry->figures->seconds.value);
  });
  return rank;
}

/// Each case's timed races, without the kernels that failed anywhere.
std::vector<std::vector<CaseInRace>> races_by_case(const std::vector<const Standings*>& races) {
  std::vector<CaseInRace> timed;
  std::set<std::string_view> failed;
  for (const Standings* race : races) {
    for (const Entry& entry : race->entries) {
      if (entry.row.check.status == Status::failed) failed.insert(entry.row.kernel);
      if (race->has_pixels() && entry.row.ranked && entry.figures) timed.push_back({race, &entry});
    }
  }
  std::erase_if(
      timed, [&failed](const CaseInRace& one) { return failed.contains(one.entry->row.kernel); });
  return group_by(timed, [](const CaseInRace& one) {
    return std::tie(one.entry->row.kernel, one.entry->row.isa, one.entry->row.threads);
  });
}

Ranking ranking_of(const std::vector<const Standings*>& races) {
  std::vector<std::vector<CaseInRace>> cases = races_by_case(races);
  if (cases.empty()) return {};
  Ranking ranking;
  const auto has_fewer = [](const auto& a, const auto& b) { return a.size() < b.size(); };
  for (const CaseInRace& one : *std::max_element(cases.begin(), cases.end(), has_fewer)) {
    ranking.races.push_back(one.race);
  }
  const std::set<const Standings*> counted(ranking.races.begin(), ranking.races.end());
  for (std::vector<CaseInRace>& timed : cases) {
    std::erase_if(timed, [&counted](const CaseInRace& one) { return !counted.contains(one.race); });
    if (timed.size() == ranking.races.size()) ranking.ranks.push_back(rank_of(timed));
  }
  std::stable_sort(ranking.ranks.begin(), ranking.ranks.end(), [](const Rank& a, const Rank& b) {
    return a.megapixels_per_second > b.megapixels_per_second;
  });
  return ranking;
}

}  // namespace

const Rank* Ranking::first(const std::function<bool(const Row&)>& is_wanted) const {
  const auto found = std::find_if(ranks.begin(), ranks.end(),
                                  [&](const Rank& rank) { return is_wanted(*rank.row); });
  return found == ranks.end() ? nullptr : &*found;
}

const Rank* Ranking::textbook() const {
  return first([](const Row& row) { return row.textbook; });
}

const Rank* Ranking::best_on_one_thread() const {
  return first([](const Row& row) { return row.threads == 1 && row.role != Role::peer; });
}

const Rank* Ranking::best_peer() const {
  return first([](const Row& row) { return row.role == Role::peer; });
}

bool Ranking::has_learnable_race() const {
  return std::any_of(races.begin(), races.end(),
                     [](const Standings* race) { return is_learnable(race->shared()); });
}

std::vector<const Standings*> main_races(std::span<const Standings> races) {
  std::set<std::string_view> unswept_families;
  for (const Standings& race : races) {
    if (race.shared().params.empty()) unswept_families.insert(race.shared().family);
  }
  std::vector<const Standings*> chosen;
  for (const Standings& race : races) {
    if (race.shared().params.empty() || !unswept_families.contains(race.shared().family)) {
      chosen.push_back(&race);
    }
  }
  return chosen;
}

std::vector<Ranking> find_rankings(std::span<const Standings> races,
                                   std::span<const Context> contexts) {
  const auto key_of = [contexts](const Standings* race) {
    const Row& row = race->shared();
    const Context& context = contexts[row.context];
    return std::tuple(row.family, row.pixel_format, context.cpu, context.cores, context.compiler,
                      context.build_type, context.commit);
  };
  std::vector<Ranking> rankings;
  for (const std::vector<const Standings*>& group : group_by(main_races(races), key_of)) {
    Ranking ranking = ranking_of(group);
    if (!ranking.ranks.empty()) rankings.push_back(std::move(ranking));
  }
  return rankings;
}

Estimate paired_speedup(const Rank& rank, const Rank& other) {
  if (&rank == &other) return {1, 1, 1, 1};
  std::vector<Estimate> speedups;
  double confidence = 1;
  for (std::size_t i = 0; i < rank.entries.size(); ++i) {
    speedups.push_back(paired_speedup(*rank.entries[i], *other.entries[i]));
    confidence = std::min(confidence, speedups.back().confidence);
  }
  return {geometric_mean_of(speedups, &Estimate::value),
          geometric_mean_of(speedups, &Estimate::low), geometric_mean_of(speedups, &Estimate::high),
          confidence};
}

bool is_tie(const Estimate& speedup) {
  return std::max(speedup.value, 1 / speedup.value) < 1 + tie_margin ||
         (speedup.low <= 1 && speedup.high >= 1);
}

}  // namespace rasterbench::reports
