#pragma once

#include <functional>
#include <span>
#include <vector>

#include "reports/results/race.hpp"

// Who is fastest over several races. Everything here points into the races that it was given.
namespace rasterbench::reports {

/// One kernel, on one instruction set and thread count, over all the races of a Ranking.
struct Rank {
  const Row* row = nullptr;             ///< One of its rows, the one with the most wrong pixels.
  std::vector<const Entry*> entries{};  ///< One for each of the ranking's races.
  double megapixels_per_second = 0;     ///< The geometric mean over those.
};

/// A family's races in one pixel format, on one kind of machine with one build. Each rank is in
/// every race, so the ratio of two is a mean of ratios within races, whichever machines ran those.
struct Ranking {
  std::vector<const Standings*> races{};
  /// The ranked cases that were timed in all of `races` and failed in none, fastest first.
  std::vector<Rank> ranks{};

  /// The best rank whose row is such a one, or null.
  [[nodiscard]] const Rank* first(const std::function<bool(const Row&)>& is_wanted) const;
  [[nodiscard]] const Rank* textbook() const;
  /// Of our own kernels and the plug-ins'.
  [[nodiscard]] const Rank* best_on_one_thread() const;
  [[nodiscard]] const Rank* best_peer() const;
  [[nodiscard]] bool has_learnable_race() const;
};

/// The races that speak for their families: those outside sweeps, or all of a family without any.
std::vector<const Standings*> main_races(std::span<const Standings> races);

/// Of `main_races`, in their order. Where no case ran all of a group's races, the ranking has
/// those of the case that ran the most. None is without ranks.
std::vector<Ranking> find_rankings(std::span<const Standings> races,
                                   std::span<const Context> contexts);

/// Of two ranks of one ranking: the geometric mean of the races' paired speedups, and of their
/// intervals' ends.
Estimate paired_speedup(const Rank& rank, const Rank& other);

/// Whether a speedup is within the tie margin of 1, or its interval holds 1.
bool is_tie(const Estimate& speedup);

}  // namespace rasterbench::reports
