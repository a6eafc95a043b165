#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <random>
#include <span>
#include <vector>

#include "harness/execution/executor.hpp"

// How a run samples. A shared machine's slow spells last from seconds to minutes, and each process
// has its own luck with addresses. So a row's repetitions are spread over the whole run:
//
//   round 1, one worker:   race A: verify, controls, turns | race B: verify, controls, turns | ...
//   round 2, a new worker: race A: controls, turns         | race B: controls, turns         | ...
//
// A turn gives one case one repetition. The turns of a race follow each other within moments, in a
// new order each round, so the ratio of two times from one round is free of most of the noise.
namespace rasterbench::harness {

struct Schedule {
  int rounds = 15;
  /// Once there are `fewest_rounds`, none starts that would end later than this.
  std::optional<double> time_limit{};
  int fewest_rounds = 6;
  /// A peer whose pass takes k times this long has one in every kth round, unless it is its race's
  /// fastest. Absent, every peer is in every round.
  std::optional<double> peer_seconds = 0.005;
  std::uint64_t order_seed = 1;
};

/// A row has a turn in every round whose number is a multiple of this. The first round decides it,
/// from the times of the row and the others of its `race`.
int rounds_between_turns(const reports::Row& row, std::span<const CaseRow> race,
                         const Schedule& schedule);

/// Verifies and times races. A case that crashes or hangs its worker fails, and the rest go on.
class Rounds {
 public:
  /// The races and the executor must outlive this.
  Rounds(const Races& races, const Schedule& schedule, Executor& executor, OutputFolder pictures)
      : races_(races),
        schedule_(schedule),
        executor_(executor),
        pictures_(std::move(pictures)),
        order_(schedule.order_seed) {}

  /// Calls `progressed` whenever a race has had a round.
  void run(const std::function<void()>& progressed);

  /// After `run`: reads the CPU's counters for each timed row that has one thread.
  void read_counters();

  /// The cases of the races that have had a round, as far as they are measured.
  [[nodiscard]] std::span<CaseRow> entries() { return entries_; }
  /// Their rows, as they are stored.
  [[nodiscard]] std::vector<reports::Row> rows() const;
  [[nodiscard]] const reports::Controls& controls() const { return controls_; }

 private:
  void start_race(std::size_t race);
  void take_turns(const Race& race, std::span<CaseRow> entries, int round);

  const Races& races_;
  Schedule schedule_;
  Executor& executor_;
  OutputFolder pictures_;
  std::mt19937_64 order_;
  std::vector<CaseRow> entries_;
  std::vector<std::size_t> firsts_{
      0};  ///< Race i has the entries from firsts_[i] to firsts_[i + 1].
  reports::Controls controls_;
};

}  // namespace rasterbench::harness
