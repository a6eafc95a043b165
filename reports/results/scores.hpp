#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reports/results/race.hpp"

namespace rasterbench::reports {

/// `auto` may trail the best exact kernel by this share of its time, or by these seconds.
inline constexpr double tolerated_share = 0.10;
inline constexpr double tolerated_seconds = 50e-9;

/// How `auto` fares against the peers in one family, on one instruction set and thread count.
struct Score {
  std::string family{};
  std::string isa{};
  int threads = 1;
  std::size_t races = 0;  ///< Those with a ranked peer. A sweep's points do not count.
  double over_peers = 0;  ///< The geometric mean of the fastest ranked peer's time over `auto`'s.
  std::optional<double> share_of_limit{};  ///< A geometric mean too; absent without ceilings.
  bool has_learnable_race = false;
};

/// A race in which `auto` was slower than a peer, or too far behind an exact built-in kernel with
/// its instruction set, or none, and at most its threads.
struct Shortfall {
  Row automatic{};
  Row faster{};
  double slowdown = 0;        ///< `auto`'s time over the faster's.
  bool within_noise = false;  ///< The interval of that ratio reaches 1.
};

/// The race's timed ceiling, or null.
const Entry* limit_of(const Standings& race);

/// The ceiling's time over the entry's. Absent unless both have one.
std::optional<double> share_of_limit(const Entry& entry, const Standings& race);

/// By family in the order of the races, then by instruction set and threads.
std::vector<Score> scores_of(std::span<const Standings> races);

std::vector<Shortfall> shortfalls_of(std::span<const Standings> races);

}  // namespace rasterbench::reports
