#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/execution/explanation/explanation.hpp"
#include "harness/execution/timing/controls.hpp"
#include "harness/execution/timing/measure.hpp"
#include "harness/execution/verification/pictures.hpp"
#include "harness/implementations/registry.hpp"
#include "harness/selection/recipe.hpp"

namespace rasterbench::harness {

/// What only the workload itself can tell.
struct WorkloadFacts {
  std::string hash{};
  std::uint64_t primitives = 0;
  std::uint64_t pixels = 0;
};

/// The outcome of verifying a case.
struct Checked {
  reports::Check check{};
  bool drew_another_shape = false;
  bool has_failure_picture = false;
  std::vector<reports::Picture> pictures{};
  std::optional<std::uint64_t> own_pixels{};  ///< Those that a custom routine changed.
  std::optional<int> cpus{};                  ///< As a row has it.
};

/// All that any command does with a case's code, in the process that holds that code. Each task
/// takes and returns plain data, so an Executor can ask it of this process or of a worker alike.
class Tasks {
 public:
  Inputs inputs;
  Registry registry;

  /// Sets the costs that kernels plan with: a profile's text over the built-in ones. Returns the
  /// best instruction set that this process sees.
  Isa configure(const std::string& profile, bool is_simulated);
  std::vector<Implementation> load(const std::string& file, reports::Role role);

  /// Makes the workload that the tasks below are about, unless it is open already.
  void open(const Recipe& recipe, PixelFormat format);
  /// Draws the reference's picture, unless that is done.
  WorkloadFacts prepare_to_verify();
  /// Nothing if the implementation does not offer the workload.
  std::optional<Checked> verify(const Case& the_case, Illustration illustration);
  /// Of the case that has just been verified.
  void save_failure_picture(const std::string& file);
  reports::Departure explain(const Case& the_case, Effort effort);

  // In these, `pixels` is that of the WorkloadFacts. Only a ceiling heeds it.
  /// The picture's hash as `verify` gives it, without any check. The picture's bytes go to `file`,
  /// unless that is empty. Nothing if the implementation does not offer the workload.
  std::optional<std::string> draw(const Case& the_case, std::uint64_t pixels,
                                  const std::string& file);
  std::vector<Sample> time(const Case& the_case, std::uint64_t pixels, const Budget& budget);
  reports::Measured read_counters(const Case& the_case, std::uint64_t pixels);
  /// Makes the passes that Callgrind profiles.
  void count(const Case& the_case, std::uint64_t pixels);

  std::map<std::string, double> time_controls();

  /// The open one. This is no task, since a workload is not plain data.
  [[nodiscard]] const datasets::Workload& workload() const { return race_.value().workload; }

 private:
  struct OpenRace {
    Recipe recipe;
    datasets::Workload workload;
    Job job;
    std::optional<Canvas> backdrop{};
    WorkloadFacts facts{};
    std::optional<Verifier> verifier{};
    std::optional<Canvas> failure_picture{};
    /// All cases are timed on this one, so that no placement in memory favours one.
    std::optional<Canvas> canvas{};
  };

  LoadedCase loaded(const Case& the_case);
  int cpus_of(const Case& the_case, std::uint64_t pixels);
  Pass make_pass(const Case& the_case, std::uint64_t pixels);

  std::optional<OpenRace> race_;
  std::optional<ControlLoops> controls_;
  std::set<std::string> files_with_threads_;  ///< Our own kernels' file is "".
};

}  // namespace rasterbench::harness
