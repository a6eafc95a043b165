#pragma once

#include <functional>
#include <span>
#include <string>

#include "harness/commands/options.hpp"

// What `run` and `rerun` share.
namespace rasterbench::harness {

struct RunRequest {
  Selection selection;
  ExecutorSettings execution;
  bool explains = false;
  bool keeps_callgrind = false;
  Sampling sampling;
  OutputFolder folder;
};

void declare_run_options(Arguments& arguments, RunRequest& request);

/// Sees the races before any is run, and may drop some or throw.
using VetRaces = std::function<void(Races& races, Inputs& inputs, const reports::Context& context)>;

/// `words` is the command line that the results record.
Exit run_races(RunRequest& request, std::span<const std::string> words, const VetRaces& vet = {});

}  // namespace rasterbench::harness
