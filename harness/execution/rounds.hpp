#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "harness/execution/worker.hpp"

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
  /// For one case's check or turn. Default: 30 s, or 50 times what the race's reference took.
  std::optional<double> timeout_seconds{};
};

/// A row has a turn in every round whose number is a multiple of this. The first round decides it,
/// from the times of the row and the others of its `race`.
int rounds_between_turns(const reports::Row& row, std::span<const reports::Row> race,
                         const Schedule& schedule);

/// Verifies and times a plan, in workers. A case that crashes or hangs one fails, and the rest go
/// on.
class Rounds {
 public:
  /// `worker_arguments` make a worker plan `plan`, which must outlive this.
  Rounds(const Plan& plan, const Schedule& schedule, std::vector<std::string> worker_arguments,
         OutputFolder pictures);

  /// Calls `progressed` whenever a race has had a round.
  void run(const std::function<void()>& progressed);

  /// After `run`: reads the CPU's counters for each timed row that has one thread.
  void measure_events();

  /// Throws Error if a plug-in's file is no longer the one that was verified.
  void require_unchanged_plugins() const;

  /// The rows of the races that have had a round, as far as they are measured.
  [[nodiscard]] std::vector<reports::Row> rows() const;
  [[nodiscard]] const reports::Controls& controls() const { return controls_; }

 private:
  /// The cases of a race that offer its workload.
  struct RaceRecord {
    std::vector<reports::Row> rows{};
    std::vector<std::size_t> cases{};  ///< Each row's index into Race::cases.
    double timeout_seconds = 0;
  };

  Worker& worker();
  void end_worker();
  RaceRecord verify(std::size_t race);
  void time(std::size_t race, RaceRecord& record, int round);
  void fail(reports::Row& row, const std::string& activity, const WorkerLost& loss);

  const Plan& plan_;
  Schedule schedule_;
  std::vector<std::string> worker_arguments_;
  OutputFolder pictures_;
  bool forks_ = false;
  std::map<std::filesystem::path, std::filesystem::file_time_type> plugin_dates_;
  std::mt19937_64 order_;
  std::optional<Worker> worker_;
  std::vector<RaceRecord> races_;
  reports::Controls controls_;
};

}  // namespace rasterbench::harness
