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
//   one worker:   race A: verify, controls, rounds | race B: verify, controls, rounds | ...
//   a new worker: race A: controls, rounds         | race B: controls, rounds         | ...
//
// So each worker visits each race, for one round or a few. In a round, each case of the race has
// one turn, in a new order. The turns follow each other within moments, so the ratio of two times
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
        order_(schedule.order_seed),
        rounds_had_(races.size()) {}

  /// Calls `progressed` whenever a race has had a visit.
  void run(const std::function<void()>& progressed);

  /// After `run`, so that it disturbs no timing: says how each row's pixels differ, if they do. A
  /// sweep's points are many and alike, so the peers are left out of those.
  void explain();

  /// After `run`: reads the CPU's counters for each timed row that has one thread.
  void read_counters();

  /// The cases of the races that have had a visit, as far as they are measured.
  [[nodiscard]] std::span<CaseRow> entries() { return entries_; }
  /// Their rows, as they are stored.
  [[nodiscard]] std::vector<reports::Row> rows() const;
  [[nodiscard]] const reports::Controls& controls() const { return controls_; }

 private:
  std::span<CaseRow> entries_of(std::size_t race);
  [[nodiscard]] std::string progress(std::size_t race) const;
  void start_race(std::size_t race);
  void visit(std::size_t race, std::span<CaseRow> entries);
  void take_turns(std::span<CaseRow> entries, int round);
  void take_turn(CaseRow& entry, int round);

  const Races& races_;
  Schedule schedule_;
  Executor& executor_;
  OutputFolder pictures_;
  std::mt19937_64 order_;
  std::vector<int> rounds_had_;  ///< By each race.
  int workers_ = 0;              ///< That have visited every race.
  std::vector<CaseRow> entries_;
  /// Race i has the entries from firsts_[i] to firsts_[i + 1].
  std::vector<std::size_t> firsts_{0};
  reports::Controls controls_;
};

}  // namespace rasterbench::harness
