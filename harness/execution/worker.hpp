#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "harness/execution/runner.hpp"
#include "harness/system/channel.hpp"
#include "harness/system/child.hpp"

// A worker is a fresh copy of this program that does the drawing for a run. It makes the same plan
// as the run, from the same arguments, and then answers one request at a time:
//
//   request                        answer
//   hello                          a hash of its plan
//   open RACE VERIFYING            what the race's rows share, if it is to be verified
//   verify CASE ILLUSTRATION       the checked row, or nothing
//   time CASE PIXELS               the seconds of one pass
//   events CASE PIXELS             each of the CPU's events and its total for one pass
//   count DESCRIPTION              that row, checked; under Callgrind, a profile is written too
//   controls                       each control loop's name and seconds
//
// So the run always knows which row a worker is on, and it sleeps while anything is timed.
namespace rasterbench::harness {

/// The worker crashed or hung, and is of no more use.
class WorkerLost : public Error {
 public:
  WorkerLost(reports::Loss how, const std::string& cause)
      : Error(std::string(to_string(how)) + ": " + cause), loss(how) {}

  reports::Loss loss;
};

/// The run's end of a worker. Every call throws WorkerLost, or Error for what the worker refuses.
class Worker {
 public:
  /// Starts this program anew. `arguments` make `rasterbench worker` plan `plan`.
  Worker(const Plan& plan, std::span<const std::string> arguments, double timeout_seconds);
  /// The same under `launcher`, such as Valgrind. Its CPU may make another plan, so this worker
  /// serves only for `count`.
  Worker(std::vector<std::string> launcher, std::span<const std::string> arguments);
  /// A fork of this process, which has its addresses too. It serves where a new start cannot, as
  /// under an emulator.
  Worker(const Plan& plan, OutputFolder& pictures);

  /// Generates a race's workload, which the calls below are then about. Only our own code runs
  /// here, and a large canvas may take very long, so there is no timeout.
  void open(std::size_t race);
  /// The same, and draws the reference's picture. Returns what the race's rows share.
  reports::Row open_to_verify(std::size_t race);

  std::optional<reports::Row> verify(std::size_t the_case, Illustration illustration,
                                     double timeout_seconds);
  /// One repetition.
  double time(std::size_t the_case, std::uint64_t pixels, double timeout_seconds);
  reports::Measured measure_events(std::size_t the_case, std::uint64_t pixels,
                                   double timeout_seconds);
  std::map<std::string, double> time_controls();

  /// Opens the row's race and verifies the row. If that passes, it makes the passes of
  /// `count_pass`.
  reports::Row count(const reports::Row& planned, double timeout_seconds);

  /// Lets the process end by itself, so that whatever a plug-in does on exit is done.
  void finish();

 private:
  std::string ask(const std::string& request, double timeout_seconds);

  Channel channel_;
  std::optional<Child> child_;
};

/// The worker's own end: answers until the run closes the channel.
void serve_run(Channel& channel, const Plan& plan, OutputFolder& pictures);

}  // namespace rasterbench::harness
