#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/selection/race.hpp"

// What stored results say of the run that made them.
namespace rasterbench::harness {

/// What followed `run`, less --out. The shards of one run give the whole run's. Throws Error if the
/// results are not from one command, or that was not `run`.
std::vector<std::string> recorded_arguments(const reports::Results& recorded);

/// `arguments` without an option that takes a value, however often it is there.
std::vector<std::string> without_option(std::span<const std::string> arguments,
                                        std::string_view name);

/// Throws Error unless the races' inputs give the very workloads that were recorded.
void require_same_inputs(const Races& races, Inputs& inputs, const reports::Results& recorded);

/// Drops the kernels and built-in workloads that the selection has gained since.
void keep_recorded(Races& races, const reports::Results& recorded);

/// A line for each way in which the machine, the build and the cases are not the recorded ones.
std::vector<std::string> differences(const reports::Results& recorded, const reports::Context& now,
                                     const Races& races);

}  // namespace rasterbench::harness
