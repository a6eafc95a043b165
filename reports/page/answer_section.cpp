#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "reports/page/sections.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/rankings.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// The other kernels that the winner does not clearly beat.
std::string ties_of(const Ranking& ranking) {
  const Rank& winner = ranking.ranks.front();
  std::vector<std::string> names;
  std::set<std::string_view> seen{winner.row->kernel};
  for (const Rank& rank : ranking.ranks) {
    if (is_tie(paired_speedup(winner, rank)) && seen.insert(rank.row->kernel).second) {
      names.push_back(rank.row->kernel);
    }
  }
  return names.size() > 3 ? format_count(names.size(), "other") : format_list(names);
}

/// No item without a `rank`.
Items rank_items(const ReportData& data, const Ranking& ranking, const Rank* rank) {
  if (rank == nullptr) return {};
  Fields fields = case_fields(data, *rank->row, {});
  fields["speed"] = format_figure(rank->megapixels_per_second);
  fields["times"] = fields["range"] = fields["point"] = "";
  if (const Rank* textbook = ranking.textbook()) {
    const Estimate speedup = paired_speedup(*rank, *textbook);
    fields["times"] = format_times(speedup.value);
    fields["range"] = speedup.low == speedup.high ? "" : format_interval(speedup);
    fields["point"] = format_point(0, speedup);
  }
  return {fields};
}

Fields ranking_fields(const ReportData& data, const Ranking& ranking) {
  const Row& shared = ranking.races.front()->shared();
  const Rank* textbook = ranking.textbook();
  std::set<std::size_t> machines;
  for (const Standings* race : ranking.races) machines.insert(race->shared().context + 1);
  return {{"family", shared.family},
          {"format", shared.pixel_format},
          {"mark", learnable_mark(ranking.has_learnable_race())},
          {"machines", data.results.contexts.size() > 1
                           ? fmt::format("machine {}", fmt::join(machines, ", "))
                           : ""},
          {"workloads", format_count(ranking.races.size(), "workload")},
          {"textbook", textbook != nullptr ? textbook->row->kernel : ""},
          {"ties", ties_of(ranking)},
          {"winner", rank_items(data, ranking, &ranking.ranks.front())},
          {"single", rank_items(data, ranking, ranking.best_on_one_thread())},
          {"peer", rank_items(data, ranking, ranking.best_peer())}};
}

std::string headline_of_one(const Ranking& ranking) {
  const Rank& winner = ranking.ranks.front();
  const Row& row = *winner.row;
  const std::string name =
      row.threads == 1 ? row.kernel : fmt::format("{} on {} threads", row.kernel, row.threads);
  const Rank* other = ranking.textbook();
  if (other == nullptr || other == &winner) {
    other = ranking.first([&row](const Row& next) { return next.kernel != row.kernel; });
  }
  if (other == nullptr) {
    return fmt::format("The {} kernel {} draws {} Mpixel/s", row.family, name,
                       format_figure(winner.megapixels_per_second));
  }
  if (is_tie(paired_speedup(winner, *other))) {
    return fmt::format("The {} kernels {} and {} tie", row.family, name, other->row->kernel);
  }
  return fmt::format("The fastest {} kernel is {}, {} as fast as {}", row.family, name,
                     format_times(paired_speedup(winner, *other).value), other->row->kernel);
}

/// The kernels that win, the most frequent first.
std::string name_winners(std::span<const Ranking> rankings) {
  std::vector<std::string> wins;
  wins.reserve(rankings.size());
  for (const Ranking& ranking : rankings) wins.push_back(ranking.ranks.front().row->kernel);
  auto groups = group_by(wins, [](const std::string& kernel) { return kernel; });
  std::stable_sort(groups.begin(), groups.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  if (groups.size() == 1) return "The fastest kernel is " + wins.front();
  std::vector<std::string> names;
  names.reserve(groups.size());
  for (const std::vector<std::string>& group : groups) names.push_back(group.front());
  if (const std::size_t named = 2; names.size() > named + 1) {
    names[named] = format_count(names.size() - named, "other");
    names.resize(named + 1);
  }
  return "The fastest kernels are " + format_list(names);
}

std::string headline_of(std::span<const Ranking> rankings) {
  if (rankings.empty()) return "No kernel is ranked";
  if (rankings.size() == 1) return headline_of_one(rankings.front());
  std::vector<double> speedups;
  for (const Ranking& ranking : rankings) {
    if (const Rank* textbook = ranking.textbook()) {
      speedups.push_back(paired_speedup(ranking.ranks.front(), *textbook).value);
    }
  }
  std::string headline = name_winners(rankings);
  if (speedups.size() < rankings.size()) return headline;
  const auto [least, most] = std::minmax_element(speedups.begin(), speedups.end());
  const std::string low = format_times(*least);
  const std::string high = format_times(*most);
  return fmt::format("{}, at {} the textbook’s speed", headline,
                     low == high ? low : low + " to " + high);
}

Fields pixel_fields(std::span<const Row> rows) {
  std::map<Status, std::size_t> counts;
  for (const Row& row : rows) ++counts[row.check.status];
  std::vector<std::string> parts;
  const auto add = [&](Status status, std::string_view words) {
    if (counts[status] > 0) parts.push_back(format_count(counts[status]) + std::string(words));
  };
  add(Status::failed, " failed and not timed");
  add(Status::exact, " exact");
  add(Status::near, " inexact by design and within bounds");
  add(Status::differs, " by another library’s own rules");
  const std::size_t checked = rows.size() - counts[Status::unchecked];
  const bool failed = counts[Status::failed] > 0;
  std::string_view verdict = failed ? "Some kernels failed." : "Every pixel check passed.";
  const auto drew_wrongly = [](const Row& row) {
    return row.check.status == Status::failed && row.check.wrong_pixels > 0;
  };
  if (std::any_of(rows.begin(), rows.end(), drew_wrongly)) verdict = "Some pixels are wrong.";
  if (checked == 0) verdict = "No pixels were checked.";
  return {{"pixels_failed", failed},
          {"pixel_verdict", verdict},
          {"pixel_counts", checked == 0
                               ? ""
                               : fmt::format("{} against the reference: {}.",
                                             format_count(checked, "row"), format_list(parts))}};
}

}  // namespace

Fields answer_fields(const ReportData& data) {
  const std::vector<Ranking> rankings = find_rankings(data.races, data.results.contexts);
  Items caveats;
  for (const Caveat& caveat : caveats_of(data.races, data.results.contexts))
    caveats.push_back({{"caveat", caveat.headline}, {"advice", caveat.advice}});
  Items items;
  bool has_peers = false;
  bool has_textbook = false;
  for (const Ranking& ranking : rankings) {
    items.push_back(ranking_fields(data, ranking));
    has_peers = has_peers || !items.back().at("peer").items.empty();
    has_textbook = has_textbook || ranking.textbook() != nullptr;
  }
  return merged(pixel_fields(data.results.rows), {{"headline", headline_of(rankings)},
                                                  {"caveats", caveats},
                                                  {"has_rankings", !items.empty()},
                                                  {"has_peers", has_peers},
                                                  {"has_textbook", has_textbook},
                                                  {"rankings", items}});
}

}  // namespace rasterbench::reports
