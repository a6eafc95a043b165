#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/execution/tasks.hpp"
#include "harness/execution/worker.hpp"
#include "harness/selection/resolve.hpp"
#include "harness/system/output_folder.hpp"

// The one way from a command to a kernel. Only the place where the tasks run differs:
//
//   run, claims, verify --isolate   in a worker, which is replaced if it crashes or hangs
//   verify, probe, list             in this process, where a crash is named and then fatal
//   counting                        in a worker under Valgrind
//
// With workers, this process never loads a plug-in, so nothing that one does can reach it.
namespace rasterbench::harness {

struct ExecutorSettings {
  bool isolates = true;
  std::string profile{};  ///< The text of --profile.
  /// For loading a file, and for one case's task. Default: 30 s, or 50 times what the race's
  /// reference took. Only a worker can be timed out.
  std::optional<double> timeout_seconds{};
  std::vector<std::string> simulator{};  ///< The command that workers run under.
};

/// Whatever takes a CaseRow throws WorkerLost if that case crashes or hangs its worker.
class Executor {
 public:
  explicit Executor(ExecutorSettings settings);

  /// The built-in implementations, the peers and the selection's plug-ins.
  std::vector<Implementation> implementations(const Selection& selection);
  Resolved resolve(const Selection& selection);

  /// Fills in the row's check. Returns false if the implementation does not offer the workload.
  /// `pictures`, unless null, receives the picture of a failure.
  bool verify(CaseRow& entry, OutputFolder* pictures, Illustration illustration);
  /// Each case that offers the workload. One that loses its worker fails, and the others go on.
  /// Only the first row shows the workload.
  std::vector<CaseRow> verify(const Race& race, OutputFolder* pictures,
                              Illustration illustration = Illustration::none);
  /// If a verified row failed or keeps its own rule, says in it how its pixels differ. Its verdict
  /// stays, whatever happens.
  void explain(CaseRow& entry, Effort effort);

  std::optional<std::string> draw(const CaseRow& entry, const std::string& file = "");
  std::vector<Sample> time(const CaseRow& entry, const Budget& budget);
  reports::Measured read_counters(const CaseRow& entry);
  void count(const CaseRow& entry);
  std::map<std::string, double> time_controls(const Race& race);

  /// Lets the worker end by itself, so that the next task gets a fresh one. Otherwise it is killed
  /// with this object.
  void end_worker();

  /// This process's own, which has the inputs that were read.
  Tasks& here() { return here_; }
  [[nodiscard]] const ExecutorSettings& settings() const { return settings_; }

 private:
  template <auto task>
  auto ask(double timeout_seconds, const auto&... arguments);
  template <auto task>
  auto ask_about(const Race& race, const auto&... arguments);
  template <auto task>
  auto ask_of_case(std::string_view activity, const CaseRow& entry, const auto&... arguments);
  [[nodiscard]] double timeout(double reference_seconds = 0) const;
  void open(const Race& race);
  void start_worker();

  ExecutorSettings settings_;
  Tasks here_;
  std::optional<Worker> worker_;
  bool forks_ = false;
};

/// Marks a row as failed, and says so. `activity` is such as "timed".
void record_loss(reports::Row& row, std::string_view activity, const WorkerLost& loss);

/// The start of a name for a file about `row`. Its names come from users' files and plug-ins, so
/// only a short, plain part of each is kept.
std::string file_stem(const reports::Row& row);

/// What `rasterbench worker` does: the tasks that arrive on standard input.
void work_for_parent();

}  // namespace rasterbench::harness
