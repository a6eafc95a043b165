#pragma once

#include <optional>
#include <vector>

#include "harness/execution/timing/measure.hpp"
#include "harness/execution/verification/verifier.hpp"
#include "harness/selection/plan.hpp"
#include "harness/system/output_folder.hpp"

namespace rasterbench::harness {

/// The small pictures that a row carries for the report.
enum class Illustration : std::uint8_t { none, difference, difference_and_workload };

/// Verifies and times the cases of one race, in this process. The race must outlive it.
class Runner {
 public:
  /// Generates the workload and draws its backdrop.
  explicit Runner(const Race& race);

  /// Draws the reference's picture, unless that is done. Returns what all the race's rows share.
  const reports::Row& prepare_to_verify();

  /// The checked row, or nothing if the implementation does not offer the workload. `pictures`,
  /// unless null, receives the picture of a failure.
  std::optional<reports::Row> verify(const Case& the_case, OutputFolder* pictures,
                                     Illustration illustration = Illustration::none);

  /// All cases draw on one canvas, so that no placement in memory favours one.
  Pass make_pass(const Case& the_case, std::uint64_t pixels);

  /// See `measure`.
  std::vector<double> time(const Case& the_case, std::uint64_t pixels, const Budget& budget);

 private:
  const Race& race_;
  datasets::Workload workload_;
  std::optional<Canvas> backdrop_;
  Job job_;
  reports::Row shared_;
  std::optional<Verifier> verifier_;
  std::optional<Canvas> canvas_;
};

/// Copies what only the generated workload can tell: its hash and its sizes.
void add_workload_facts(reports::Row& row, const reports::Row& shared);

/// The start of a name for a file about `row`. Its names come from users' files and plug-ins, so
/// only a short, plain part of each is kept.
std::string file_stem(const reports::Row& row);

/// The rows of the cases that offer the workload, checked in this process.
std::vector<reports::Row> verify_race(const Race& race, OutputFolder* pictures);

}  // namespace rasterbench::harness
