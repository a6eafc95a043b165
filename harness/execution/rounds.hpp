#pragma once

#include <functional>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "harness/execution/executor.hpp"
#include "harness/execution/schedule.hpp"

// How a run samples. A shared machine's slow spells last from seconds to minutes, and each process
// has its own luck with addresses. So a row's repetitions are spread over the whole run:
//
//   round 1, one worker:   race A: verify, controls, laps | race B: verify, controls, laps | ...
//   round 2, a new worker: race A: controls, laps         | race B: controls, laps         | ...
//
// In a lap, each case of a race has one turn, in a new order. A case's best sample in the round's
// laps is its repetition. The turns follow each other within moments, so the ratio of two times
// from one round is free of most of the noise.
namespace rasterbench::harness {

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
  std::span<CaseRow> entries_of(std::size_t race);
  [[nodiscard]] std::string progress(int round, std::size_t race) const;
  void start_race(std::size_t race);
  void take_turns(const Race& race, std::span<CaseRow> entries, int round);
  void add_repetition(CaseRow& entry, const Sample& best, int round);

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
