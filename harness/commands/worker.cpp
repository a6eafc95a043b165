#include "harness/execution/worker.hpp"

#include <fstream>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/commands/shard_option.hpp"
#include "harness/selection/registry.hpp"
#include "harness/selection/shard.hpp"
#include "harness/study/claims/races.hpp"
#include "kernels/planner/profile_file.hpp"

namespace rasterbench::harness {
namespace {

struct WorkerRequest {
  Selection selection;
  std::vector<std::string> input_copies;  ///< In the order in which the inputs are read.
  std::optional<reports::Shard> shard;
  bool claims = false;
  bool is_simulated = false;
  OutputFolder pictures;
};

/// Valgrind's CPU claims to be an Intel of 2014, whose plans few machines would share.
void plan_for_typical_cpu(Selection& selection) {
  kernels::Costs costs = kernels::typical_costs();
  if (selection.costs) costs = kernels::parse_profile(selection.profile_text, "--profile", costs);
  selection.costs = std::make_shared<const kernels::Costs>(std::move(costs));
}

Exit work_for_run(WorkerRequest& request) {
  attach_to_parent();
  if (request.is_simulated) plan_for_typical_cpu(request.selection);
  Channel channel = Channel::from_standard_input();
  std::size_t next_copy = 0;
  request.selection.read_input = [&](const std::string& path) {
    std::ifstream copy(request.input_copies.at(next_copy++), std::ios::binary);
    return datasets::read_input(copy, path);
  };
  // The run has already told of any peer that does not load.
  const std::vector<Implementation> registry =
      load_registry(request.selection, [](std::string_view) {});
  Plan plan = request.claims ? claims_plan(registry) : make_plan(request.selection, registry);
  if (request.shard) keep_shard(plan, request.shard->number, request.shard->count);
  serve_run(channel, plan, request.pictures);
  return Exit::success;
}

Action declare_worker(Arguments& arguments) {
  const auto request = std::make_shared<WorkerRequest>();
  declare_selection(arguments, request->selection);
  declare_profile(arguments, request->selection);
  declare_shard(arguments, request->shard);
  arguments.option("--input-copy", "FILE", Count::any, "What to read in place of an input",
                   [request](const std::string& file) { request->input_copies.push_back(file); });
  arguments.flag("--count", "Plan as run --count does", request->selection.counts);
  arguments.flag("--simulated", "This runs under Valgrind", request->is_simulated);
  arguments.flag("--claims", "Plan the claims' races", request->claims);
  declare_output_folder(arguments, "pictures of failures", request->pictures);
  return [request](std::span<const std::string> /*words*/) { return work_for_run(*request); };
}

}  // namespace

// `run` and `claims` start this. It is no interface, and may change in any release.
const Command worker_command = {
    .name = "worker", .summary = "", .examples = "", .declare = declare_worker};

}  // namespace rasterbench::harness
