#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "harness/selection/race.hpp"

// Who is timed in which round, and when a race has had enough.
namespace rasterbench::harness {

inline constexpr int most_rounds = 10'000;
inline constexpr double default_precision_seconds = 300;

struct Schedule {
  int rounds = 15;
  /// A race has up to this many rounds in a row, if they are short, before the next is visited.
  int rounds_in_a_visit = 1;
  /// Once there are `fewest_rounds`, none starts that would end later than this.
  std::optional<double> time_limit{};
  int fewest_rounds = 6;
  /// A peer whose pass takes k times this long is in every kth round, unless it is about its race's
  /// fastest. Absent, every peer is in every round.
  std::optional<double> peer_seconds = 0.005;
  /// Of a race's timed peers, the results keep only the fastest.
  bool keeps_one_peer = false;
  /// A race ends once its ratios' intervals reach no further than this share.
  std::optional<double> precision{};
  std::uint64_t order_seed = 1;
};

/// What the user said about it.
struct Sampling {
  std::optional<int> repetitions{};
  std::optional<double> precision{};  ///< In percent.
  std::optional<double> time_limit{};
};

/// For a run of few races, which takes as many rounds as fit in `seconds`.
Schedule filling(double seconds);

/// `usual`, as far as `sampling` leaves it.
Schedule schedule_for(const Sampling& sampling, Schedule usual);

/// A row is in every round whose number is a multiple of this. Its best time so far decides that,
/// with those of the others of its `race`.
int rounds_between_turns(const reports::Row& row, std::span<const CaseRow> race,
                         const Schedule& schedule);

/// Ends a race that is sampled for a precision.
///
/// Looking after every round would stop at the first interval that is narrow by luck, and such an
/// interval holds too seldom. So each look comes after half as many rounds again, and two looks in
/// a row must pass. The first waits some seconds too, since rounds from one spell of the machine
/// agree only with each other.
class StoppingRule {
 public:
  explicit StoppingRule(double precision) : precision_(precision) {}

  /// Call it after each visit, with the race's rounds so far and the seconds since the run began.
  void observe(std::span<const CaseRow> race, int rounds, double seconds);
  [[nodiscard]] bool is_met() const { return passes_ == 2; }

 private:
  double precision_;
  int next_look_ = 16;
  int passes_ = 0;  ///< The latest looks, in a row, that found it narrow.
};

}  // namespace rasterbench::harness
